package org.creditkernel.cli.price;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows of the file that are priced together.
 *
 * @param positions those that have something to price
 * @param blanks those that have not, in the file's order
 */
record Chunk(List<BookRow> positions, List<BlankRow> blanks) {
  /**
   * A row whose results stay empty.
   *
   * @param before how many of the chunk's positions come before it
   * @param id what the output calls it
   * @param refusal why, or null for a row of cash
   */
  record BlankRow(int before, String id, @Nullable IllegalArgumentException refusal) {}

  int size() {
    return positions.size() + blanks.size();
  }
}
