/**
 * The columns of a book of instruments, in our own layout or as funds and debt offices publish
 * their holdings. Nothing here is thread-safe.
 */
@NullMarked
package org.creditkernel.cli.book;

import org.jspecify.annotations.NullMarked;
