/**
 * The command {@code inspect}, which runs the readers of the other commands over a file and reports
 * what they made of it.
 */
@NullMarked
package org.creditkernel.cli.inspect;

import org.jspecify.annotations.NullMarked;
