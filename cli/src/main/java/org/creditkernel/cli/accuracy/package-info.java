/**
 * The command {@code accuracy}, a yardstick for implementations of Kummer's function: seeded points
 * by region, reference values in high precision that share no code with the kernel, and errors in
 * units in the last place (ulps) of the correctly rounded double.
 */
@NullMarked
package org.creditkernel.cli.accuracy;

import org.jspecify.annotations.NullMarked;
