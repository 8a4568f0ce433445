package org.creditkernel.cli.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** The bytes that come out of an archive, refused past a limit. */
final class BoundedStream extends InputStream {
  /** The most that an archive or a workbook may expand to, in millions of bytes. */
  static final int MAX_MEGABYTES = 1000;

  private final String what;
  private final InputStream in;
  private final int megabytes;
  private long count;

  BoundedStream(String what, InputStream in, int megabytes) {
    this.what = what;
    this.in = in;
    this.megabytes = megabytes;
  }

  static void check(String what, long bytes, int megabytes) {
    if (bytes > megabytes * 1_000_000L) {
      throw new IllegalArgumentException(
          what + " expands to over the limit of " + megabytes + " MB; give it as plain CSV");
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read;
    try {
      read = in.read(target, offset, length);
    } catch (ZipException | EOFException e) {
      throw new IllegalArgumentException(what + " is damaged or cut short; get it again", e);
    }
    count += Math.max(0, read);
    check(what, count, megabytes);
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
