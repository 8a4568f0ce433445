/**
 * What every layer may use, and which itself uses none: checks of arguments and of streams, and
 * Cholesky factors. It is exported to the estimation module alone.
 */
package org.creditkernel.internal;
