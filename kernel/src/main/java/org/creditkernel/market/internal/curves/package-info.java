/**
 * Rates that are constant between pillars: their integrals, their bootstrap from loans at par, and
 * the way back from a value's slopes in the rates to its slopes in the quotes.
 */
package org.creditkernel.market.internal.curves;
