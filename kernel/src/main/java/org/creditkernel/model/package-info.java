/**
 * Models of the short rate r and the default intensity h.
 *
 * <p>A {@link org.creditkernel.model.CreditModel} supplies three functions of time, and every price
 * is a weighted sum of them:
 *
 * <ul>
 *   <li>P(t) = E[exp(−∫r)], the discount factor;
 *   <li>V(t) = E[exp(−∫(r + h))], the value of 1 paid at t if there was no default;
 *   <li>D(t) = E[h(t)·exp(−∫(r + h))], the value of 1 paid at a default at t, per unit of time.
 * </ul>
 *
 * <p>P and V are the cases L = 0 and L = 1 of E[exp(−∫(r + L·h))], where L is the loss: the
 * fraction of its value that a claim loses at default. {@link org.creditkernel.model.FactorModel}
 * holds the affine, inverse and quadratic models. Times are in years and rates are decimals.
 */
package org.creditkernel.model;
