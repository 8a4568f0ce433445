/** Reference matrix exponentials, of seeded matrices of each kind that is known to be hard. */
package org.creditkernel.reference.expm;
