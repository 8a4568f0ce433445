/** What the models need of Kummer's function beyond its public calls. Not exported. */
@NullMarked
package org.creditkernel.special.internal;

import org.jspecify.annotations.NullMarked;
