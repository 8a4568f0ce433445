/**
 * The command {@code price}, which prices a file of instruments as it streams.
 *
 * <p>A row becomes a position: an instrument in a state. Positions are priced a chunk at a time, on
 * several threads, and written in the file's order. Within a chunk they are grouped into the
 * kernel's two kinds of batch. A price does not depend on its batch, so none of this shows in the
 * results.
 */
@NullMarked
package org.creditkernel.cli.price;

import org.jspecify.annotations.NullMarked;
