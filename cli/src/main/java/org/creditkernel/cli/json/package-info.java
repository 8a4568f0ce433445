/**
 * JSON, read into values that know their place in the file, and written so that numbers keep every
 * bit.
 */
@NullMarked
package org.creditkernel.cli.json;

import org.jspecify.annotations.NullMarked;
