/**
 * The generators of the high-precision tables that the kernel is tested against. They work in
 * Apfloat and share no code with the kernel, which is not even on their class path.
 */
package org.creditkernel.reference;
