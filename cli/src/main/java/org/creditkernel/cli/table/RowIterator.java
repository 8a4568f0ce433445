package org.creditkernel.cli.table;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Iterates over a source that gives null at its end. */
final class RowIterator implements Iterator<Row> {
  private final Supplier<@Nullable Row> source;
  private @Nullable Row coming;

  RowIterator(Supplier<@Nullable Row> source) {
    this.source = source;
  }

  @Override
  public boolean hasNext() {
    if (coming == null) {
      coming = source.get();
    }
    return coming != null;
  }

  @Override
  public Row next() {
    Row row = hasNext() ? coming : null;
    if (row == null) {
      throw new NoSuchElementException();
    }
    coming = null;
    return row;
  }
}
