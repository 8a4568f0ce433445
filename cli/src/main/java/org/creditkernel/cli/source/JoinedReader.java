package org.creditkernel.cli.source;

import java.io.IOException;
import java.io.Reader;

/** Several texts, one after another. */
final class JoinedReader extends Reader {
  private final Reader[] parts;
  private int current;

  JoinedReader(Reader... parts) {
    this.parts = parts;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    for (; current < parts.length; current++) {
      int count = parts[current].read(target, offset, length);
      if (count >= 0) {
        return count;
      }
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    for (Reader part : parts) {
      part.close();
    }
  }
}
