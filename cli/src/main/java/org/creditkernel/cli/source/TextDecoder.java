package org.creditkernel.cli.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text as they stream. A byte-order mark decides, then the user's option, then the
 * zeros of UTF-16. Anything else is UTF-8, in which bytes that cannot be are Windows-1252.
 */
final class TextDecoder extends Reader {
  private static final int BUFFER = 1 << 15;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final String file;
  private final InputStream in;
  private final Consumer<String> warnings;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private final boolean guessing;
  private boolean ended;
  private boolean fellBack;

  TextDecoder(String file, InputStream in, @Nullable Charset stated, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.in = in;
    this.warnings = warnings;
    readBytes();
    if (skip(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new IllegalArgumentException(
          file
              + " is an .xls workbook, or one with a password; save it as .xlsx or CSV, with none");
    }
    Charset marked = skipByteOrderMark();
    Charset known = marked != null ? marked : stated != null ? stated : unmarkedUtf16();
    guessing = known == null;
    decoder = (known == null ? UTF_8 : known).newDecoder();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    for (int i = offset; i < offset + count; i++) {
      if (target[i] == 0) {
        throw new IllegalArgumentException(
            file + " holds zero bytes, so it is not text; save it as UTF-8");
      } else if (target[i] == DOS_END_OF_FILE) {
        target[i] = ' ';
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Returns the name of the encoding, as far as the text has been read. */
  String encoding() {
    return fellBack ? "Windows-1252" : decoder.charset().name();
  }

  private void decode() throws IOException {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    if (result.isError() && !guessing) {
      throw new IllegalArgumentException(
          file
              + " is not valid "
              + decoder.charset()
              + "; save it as UTF-8, or name its encoding with --encoding");
    } else if (result.isError() && chars.hasRemaining()) {
      fellBack = true;
      warnings.accept("not UTF-8, so read as Windows-1252; --encoding names another");
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    } else if (result.isUnderflow() && !ended) {
      readBytes();
    }
    chars.flip();
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  private @Nullable Charset skipByteOrderMark() {
    if (skip(0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (skip(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (skip(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    return skip(0xFF, 0xFE) ? UTF_16LE : skip(0xFE, 0xFF) ? UTF_16BE : null;
  }

  private @Nullable Charset unmarkedUtf16() {
    int[] zeros = new int[2];
    int count = Math.min(bytes.limit(), 400);
    for (int i = 0; i < count; i++) {
      zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
    }
    return zeros[1] > count / 4 ? UTF_16LE : zeros[0] > count / 4 ? UTF_16BE : null;
  }

  private boolean skip(int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.limit() || bytes.get(i) != (byte) signature[i]) {
        return false;
      }
    }
    bytes.position(signature.length);
    return true;
  }
}
