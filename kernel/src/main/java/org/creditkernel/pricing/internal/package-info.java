/** What pricing shares with the market's dated bonds. */
package org.creditkernel.pricing.internal;
