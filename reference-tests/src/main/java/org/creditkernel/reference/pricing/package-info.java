/**
 * Reference prices: the formulas as the papers print them, in enough digits that their cancellation
 * does not matter. {@link org.creditkernel.reference.pricing.ScenarioCatalogue} lists what is
 * priced.
 */
package org.creditkernel.reference.pricing;
