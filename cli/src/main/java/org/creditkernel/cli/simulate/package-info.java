/**
 * The command {@code simulate}. Paths are drawn in batches on several threads, and written in
 * order, so the output depends on the seed alone.
 */
@NullMarked
package org.creditkernel.cli.simulate;

import org.jspecify.annotations.NullMarked;
