/**
 * The loops that the kernel's algorithms are written on, in two back ends. Not exported, and the
 * only package that imports the Vector API.
 */
package org.creditkernel.simd.internal;
