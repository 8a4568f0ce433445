/** The command {@code moments}, and the files of firms that {@code simulate} shares with it. */
@NullMarked
package org.creditkernel.cli.moments;

import org.jspecify.annotations.NullMarked;
