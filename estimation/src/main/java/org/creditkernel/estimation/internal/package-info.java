/**
 * What the searches for a maximum likelihood share: the box that a search stays in, and the
 * information matrix that judges where it ended. Not part of the API.
 */
@NullMarked
package org.creditkernel.estimation.internal;

import org.jspecify.annotations.NullMarked;
