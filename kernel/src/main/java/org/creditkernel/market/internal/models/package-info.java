/** The term structures of the models that are made of curves, or are shifted to fit them. */
package org.creditkernel.market.internal.models;
