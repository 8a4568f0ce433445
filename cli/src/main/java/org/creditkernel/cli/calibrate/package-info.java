/**
 * The command {@code calibrate}: its named models, its panels of quotes, and the files and the
 * report that each fit leaves.
 */
@NullMarked
package org.creditkernel.cli.calibrate;

import org.jspecify.annotations.NullMarked;
