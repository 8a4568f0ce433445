/** The machinery of the models' term structures. Not exported. */
package org.creditkernel.model.internal;
