package org.creditkernel.cli.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * An open file, out of any .gz or .zip around it: either text or a workbook. Its content tells
 * which, whatever its name. A path may go on past a file, to a member of an archive or a sheet.
 */
public final class InputFile implements AutoCloseable {
  /** How much of a text is searched for evidence of its conventions. */
  public static final int HEAD_CHARS = 1 << 15;

  private static final int MAX_LAYERS = 3;

  private final String name;
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final List<String> layers = new ArrayList<>();
  private @Nullable String part;
  private @Nullable Path workbook;
  private @Nullable TextDecoder decoder;
  private String head = "";

  private InputFile(String name) {
    this.name = name;
  }

  /**
   * Opens a file, or throws an {@link IllegalArgumentException} that names it.
   *
   * @param standardInput gives the file that is named {@code -}
   * @param charset the encoding that the user states, if any
   */
  public static InputFile open(
      Path path,
      Supplier<InputStream> standardInput,
      @Nullable Charset charset,
      Consumer<String> warnings) {
    InputFile file = new InputFile(nameOf(path));
    try {
      Path outer = path.toString().equals("-") ? null : file.locate(path);
      InputStream in =
          file.unpack(outer == null ? standardInput.get() : Files.newInputStream(outer), outer);
      if (file.workbook == null) {
        file.startText(in, charset, warnings);
      }
      return file;
    } catch (IOException e) {
      file.close();
      throw file.unreadable(e);
    } catch (IllegalArgumentException e) {
      file.close();
      throw e;
    }
  }

  /** Returns a file's name, as messages give it. */
  public static String nameOf(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  /** Returns this file's name, as messages give it. */
  public String name() {
    return name;
  }

  /** Returns what the file is packed in and encoded as, from the outside in. */
  public List<String> layers() {
    return Stream.concat(
            layers.stream(), Stream.of(decoder == null ? "workbook" : decoder.encoding() + " text"))
        .toList();
  }

  /** Returns where the workbook is on disk, or null if the file is text. */
  public @Nullable Path workbook() {
    return workbook;
  }

  /** Returns the sheet that the path names after the workbook, if it names one. */
  public @Nullable String sheet() {
    return part;
  }

  /** Returns the first {@link #HEAD_CHARS} characters of a text. */
  public String head() {
    return head;
  }

  /** Returns whether the text is XML or HTML. A heading in angle brackets is neither. */
  public boolean isXml() {
    String start = head.stripLeading();
    return start.startsWith("<") && (start.startsWith("<?xml") || start.contains("</"));
  }

  /** Returns the text, without its first characters and with an ending added. Ask once. */
  public Reader text(int skipped, String ending) {
    if (decoder == null) {
      throw new IllegalArgumentException(name + " is a workbook, where text is needed");
    }
    return new JoinedReader(
        new StringReader(head.substring(skipped)), decoder, new StringReader(ending));
  }

  /** Returns an error to throw for a failure to read. */
  public IllegalArgumentException unreadable(IOException e) {
    String cause =
        e instanceof NoSuchFileException
            ? "no such file; check the path"
            : e instanceof AccessDeniedException
                ? "permission denied"
                : Objects.toString(e.getMessage(), "it is cut short");
    return new IllegalArgumentException("cannot read " + name + ": " + cause, e);
  }

  @Override
  public void close() {
    try {
      while (!resources.isEmpty()) {
        resources.pop().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot close " + name, e);
    }
  }

  private Path locate(Path path) {
    if (Files.isDirectory(path)) {
      throw new IllegalArgumentException(path + " is a folder; name a file");
    }
    Path outer = path;
    while (outer != null && !Files.exists(outer)) {
      outer = outer.getParent();
    }
    if (outer == null || outer.equals(path) || !Files.isRegularFile(outer)) {
      return path;
    }
    part = outer.relativize(path).toString().replace('\\', '/');
    return outer;
  }

  private InputStream unpack(InputStream packed, @Nullable Path source) throws IOException {
    InputStream in = packed;
    for (int depth = 0; depth <= MAX_LAYERS; depth++) {
      PushbackInputStream peeked = new PushbackInputStream(in, 4);
      resources.push(peeked);
      byte[] start = peeked.readNBytes(4);
      peeked.unread(start);
      String signature = new String(start, StandardCharsets.ISO_8859_1);
      if (signature.startsWith("\u001f\u008b")) {
        layers.add("gzip");
        in = new BoundedStream(name, gunzip(peeked), BoundedStream.MAX_MEGABYTES);
      } else if (signature.equals("PK\3\4") || signature.equals("PK\5\6")) {
        Path onDisk =
            depth == 0 && source != null && Files.isRegularFile(source) ? source : copy(peeked);
        ZipArchive archive = new ZipArchive(name, onDisk);
        resources.push(archive);
        if (archive.isWorkbook()) {
          workbook = onDisk;
          return peeked;
        }
        ZipEntry member = archive.member(part);
        part = null;
        layers.add("zip, member " + member.getName());
        in = archive.open(member);
      } else {
        return peeked;
      }
    }
    resources.push(in);
    throw new IllegalArgumentException(
        name + " has over " + MAX_LAYERS + " archives, one inside another; unpack it");
  }

  /** The decoder goes on to a further gzip member only if it is told that bytes are waiting. */
  private static InputStream gunzip(InputStream packed) throws IOException {
    return new GZIPInputStream(
        new PushbackInputStream(packed) {
          @Override
          public int available() {
            return 1;
          }
        },
        HEAD_CHARS);
  }

  /** A zip's directory is at its end, so one that comes as a stream has to be put on disk. */
  private Path copy(InputStream in) throws IOException {
    Path copy = Files.createTempFile("creditkernel", ".zip");
    copy.toFile().deleteOnExit();
    resources.push(() -> Files.deleteIfExists(copy));
    try (OutputStream out = Files.newOutputStream(copy)) {
      new BoundedStream(name, in, BoundedStream.MAX_MEGABYTES).transferTo(out);
    }
    return copy;
  }

  private void startText(InputStream in, @Nullable Charset charset, Consumer<String> warnings)
      throws IOException {
    if (part != null) {
      throw new NoSuchFileException(name);
    }
    decoder = new TextDecoder(name, in, charset, warnings);
    CharBuffer buffer = CharBuffer.allocate(HEAD_CHARS);
    int count = 0;
    while (buffer.hasRemaining() && count >= 0) {
      count = decoder.read(buffer);
    }
    head = buffer.flip().toString();
  }
}
