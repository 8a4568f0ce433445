/** The transition laws that moments and simulation share. Not part of the API. */
@NullMarked
package org.creditkernel.model.moments.internal;

import org.jspecify.annotations.NullMarked;
