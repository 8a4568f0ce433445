/**
 * Arithmetic over blocks of {@code double[]}, on the Vector API where it is fast and in scalar code
 * elsewhere.
 *
 * <p>Each loop runs on the back end that is faster now; {@link org.creditkernel.simd.Backend} says
 * which and why. Both perform the same operations in the same order, so a result does not depend on
 * the back end, the lane count or its position in a batch.
 */
package org.creditkernel.simd;
