/**
 * OpenGamma Strata's ISDA model, set up as an oracle for the tests and a peer for the benchmarks.
 */
package org.creditkernel.reference.strata;
