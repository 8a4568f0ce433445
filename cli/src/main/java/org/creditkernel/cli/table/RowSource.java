package org.creditkernel.cli.table;

import org.creditkernel.cli.text.Conventions;
import org.jspecify.annotations.Nullable;

/** Where rows come from: delimited text, or a sheet. */
interface RowSource {
  /** Returns the next row, which may be empty, or null at the end. */
  @Nullable Row read();

  /** Returns how the rows write their numbers and dates. */
  Conventions conventions();

  /** Returns how the cells were found, in a few words. */
  String layout();

  /** Lets go of what it holds besides the file. */
  default void release() {}
}
