/** The command {@code kummer}: values of Kummer's function. */
@NullMarked
package org.creditkernel.cli.kummer;

import org.jspecify.annotations.NullMarked;
