/**
 * The conditional law of one factor, from its numbers alone, so that {@code Factor} itself can use
 * it. It is exported to the estimation module alone.
 */
@NullMarked
package org.creditkernel.model.internal.law;

import org.jspecify.annotations.NullMarked;
