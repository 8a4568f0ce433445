/**
 * Prices by finite differences, after section 5 of Lando (1994): the route for models with no
 * closed form, and for claims on a credit spread.
 *
 * <p>One factor follows dx = b(t, x)·dt + σ(t, x)·dW under the pricing measure. With the short rate
 * r and the hazard h, a claim that pays g a year until default and z at default is worth v, where
 *
 * <pre>
 * ∂v/∂t + b·∂v/∂x + ½σ²·∂²v/∂x² − (r + h)·v + g + h·z = 0.
 * </pre>
 *
 * <p>With ratings there is one such equation for each, coupled by the terms λ_ij·(v_j − v_i). A
 * {@link org.creditkernel.pricing.pde.PricingPde} holds the coefficients and a {@link
 * org.creditkernel.pricing.pde.Grid}. It solves for an instrument, or for a {@link
 * org.creditkernel.pricing.pde.PdeClaim} whose amounts depend on the state, and the {@link
 * org.creditkernel.pricing.pde.PdeSolution} gives values, deltas and error estimates in every
 * state.
 */
@NullMarked
package org.creditkernel.pricing.pde;

import org.jspecify.annotations.NullMarked;
