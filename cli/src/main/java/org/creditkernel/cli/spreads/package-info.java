/**
 * The command {@code spreads}. {@link SpreadSource} reads a {@link DatedSpread}, {@link Fits}
 * estimates every model of it, and {@link Projections} runs them forward. {@link FitJson} and
 * {@link SpreadReport} write the results, and {@link SpreadStudy} takes these steps in turn.
 */
@NullMarked
package org.creditkernel.cli.spreads;

import org.jspecify.annotations.NullMarked;
