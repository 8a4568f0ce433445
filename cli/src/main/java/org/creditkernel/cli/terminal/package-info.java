/**
 * The standard streams and the files that a command writes. Both are held back until the command
 * has succeeded. Nothing here is thread-safe unless it says so.
 */
@NullMarked
package org.creditkernel.cli.terminal;

import org.jspecify.annotations.NullMarked;
