/**
 * The two legs of a CDS over one segment of a hazard curve, on which the hazard rate is constant.
 * {@link org.creditkernel.market.internal.cds.LegIntegrals} gives them in closed form from nothing.
 * A {@link org.creditkernel.market.internal.cds.Segment} first does all the work on dates and
 * rates, after which they are short polynomials in the hazard rate.
 */
package org.creditkernel.market.internal.cds;
