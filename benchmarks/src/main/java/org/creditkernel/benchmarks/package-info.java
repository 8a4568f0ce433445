/**
 * The side-by-side run. A {@code Workload} is one piece of work with its inputs and its answers.
 * JMH times ours, a C++ driver times a peer on the same inputs, and a {@code Comparison} is the
 * ratio of two such times, taken one right after the other.
 */
@org.jspecify.annotations.NullMarked
package org.creditkernel.benchmarks;
