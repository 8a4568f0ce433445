package org.creditkernel.cli.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/** A zip file, which is either a workbook or a wrapper around the file that is wanted. */
final class ZipArchive implements Closeable {
  private static final int MAX_MEMBERS = 10_000;

  /** A workbook's texts and styles are held in memory, while its sheets stream. */
  private static final int MAX_HELD_MEGABYTES = 50;

  private static final Pattern LITTER = Pattern.compile("(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db)");
  private static final Pattern PAPERWORK =
      Pattern.compile(
          "(?i).*(disclaimer|readme|licen[cs]e|notice)[^/]*|.*\\.(pdf|html?|md|docx?|rtf|xsd)");

  private final String file;
  private final ZipFile zip;

  ZipArchive(String file, Path path) throws IOException {
    this.file = file;
    try {
      // Names that are not marked as UTF-8 may hold any bytes.
      zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw new IllegalArgumentException(
          file
              + " is a workbook or an archive that cannot be opened ("
              + e.getMessage()
              + "); get it again",
          e);
    }
  }

  /**
   * Returns whether this is an .xlsx workbook, and refuses one past the limits or of another make.
   */
  boolean isWorkbook() throws IOException {
    if (zip.size() > MAX_MEMBERS) {
      throw new IllegalArgumentException(file + " has over " + MAX_MEMBERS + " members; unpack it");
    }
    if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("META-INF/manifest.xml") != null) {
      throw new IllegalArgumentException(
          file + " is an .xlsb or .ods workbook; save it as .xlsx or CSV");
    }
    if (zip.getEntry("[Content_Types].xml") == null) {
      return false;
    }
    long all = 0;
    long held = 0;
    for (ZipEntry part : zip.stream().toList()) {
      all += part.getSize();
      BoundedStream.check(file, all, BoundedStream.MAX_MEGABYTES);
      held +=
          part.getName().matches("(?i).*(sharedStrings|styles|workbook)[^/]*") ? part.getSize() : 0;
      BoundedStream.check("the text in " + file, held, MAX_HELD_MEGABYTES);
      verify(part);
    }
    return true;
  }

  /** Returns the member of this name, or else the one that holds data. */
  ZipEntry member(@Nullable String name) {
    List<ZipEntry> files =
        zip.stream()
            .filter(entry -> !entry.isDirectory() && !LITTER.matcher(entry.getName()).matches())
            .map(ZipEntry.class::cast)
            .toList();
    List<ZipEntry> chosen =
        files.stream()
            .filter(
                entry ->
                    name == null
                        ? files.size() == 1 || !PAPERWORK.matcher(entry.getName()).matches()
                        : entry.getName().equals(name))
            .toList();
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    if (files.isEmpty()) {
      throw new IllegalArgumentException(file + " is an empty archive");
    }
    throw new IllegalArgumentException(
        file
            + ": the archive holds "
            + Words.list(files.stream().map(ZipEntry::getName).toList())
            + "; name one of them after a slash, as in ARCHIVE.zip/"
            + Words.list(List.of(files.get(0).getName())));
  }

  InputStream open(ZipEntry member) throws IOException {
    BoundedStream.check(file, member.getSize(), BoundedStream.MAX_MEGABYTES);
    verify(member);
    return zip.getInputStream(member);
  }

  /** The size that a member states is a mere claim, and ZipFile does not look at its checksum. */
  private void verify(ZipEntry member) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
      long size =
          new BoundedStream(file, in, (int) (member.getSize() / 1_000_000) + 1)
              .transferTo(OutputStream.nullOutputStream());
      if (size != member.getSize() || in.getChecksum().getValue() != member.getCrc()) {
        throw new IllegalArgumentException(file + " is damaged or cut short; get it again");
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
