/**
 * Instruments, as times and weights on a model's functions P, V and D.
 *
 * <p>A {@link org.creditkernel.instrument.Claim} is a sum of the building blocks of Lando (1994): a
 * payment on survival, a flow until default and a payment at default. An {@link
 * org.creditkernel.instrument.Instrument} resolves into {@link org.creditkernel.instrument.Legs} of
 * such claims, and knows no model. Times are in years from today, rates are decimals, and amounts
 * are per unit of notional.
 */
package org.creditkernel.instrument;
