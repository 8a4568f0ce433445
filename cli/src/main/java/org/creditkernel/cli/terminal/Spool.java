package org.creditkernel.cli.terminal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Bytes held back: in memory while they are few, then in a file that vanishes with the process. */
final class Spool extends OutputStream {
  private static final int MEMORY_BYTES = 1 << 20;

  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
  private @Nullable FileChannel overflow;

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    recent.write(bytes, offset, length);
    if (recent.size() < MEMORY_BYTES) {
      return;
    }
    try {
      if (overflow == null) {
        overflow =
            FileChannel.open(
                Files.createTempFile("creditkernel", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      recent.writeTo(Channels.newOutputStream(overflow));
      recent.reset();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot hold the results in " + System.getProperty("java.io.tmpdir"), e);
    }
  }

  void copyTo(OutputStream out) throws IOException {
    if (overflow != null) {
      Channels.newInputStream(overflow.position(0)).transferTo(out);
    }
    recent.writeTo(out);
  }

  void discard() {
    try {
      if (overflow != null) {
        overflow.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove a temporary file", e);
    }
  }
}
