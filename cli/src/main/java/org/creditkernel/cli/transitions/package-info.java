/** Tables of rating transitions in the layouts that agencies and packages publish them in. */
@NullMarked
package org.creditkernel.cli.transitions;

import org.jspecify.annotations.NullMarked;
