/**
 * Text to values: numbers, rates, dates, tenors and words, as people write them. A value is read
 * only if it can mean one thing; otherwise an {@link IllegalArgumentException} names its place and
 * the option that settles it.
 */
@NullMarked
package org.creditkernel.cli.text;

import org.jspecify.annotations.NullMarked;
