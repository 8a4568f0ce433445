/** The command {@code merton}: a firm's assets and default risk from its equity and debt. */
@NullMarked
package org.creditkernel.cli.merton;

import org.jspecify.annotations.NullMarked;
