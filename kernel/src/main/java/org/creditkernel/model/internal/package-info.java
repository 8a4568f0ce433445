/**
 * What the users of models share: a block of lanes to evaluate, and the laws of a model's factors.
 * It is exported to the estimation module alone.
 */
package org.creditkernel.model.internal;
