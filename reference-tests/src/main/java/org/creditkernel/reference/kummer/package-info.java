/** Tables of Kummer's function from Apfloat's own routine, which the kernel does not use. */
@NullMarked
package org.creditkernel.reference.kummer;

import org.jspecify.annotations.NullMarked;
