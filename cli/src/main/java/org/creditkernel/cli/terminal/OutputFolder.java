package org.creditkernel.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Output files that appear whole and together, or not at all. Nothing touches the folder before
 * {@link #commit}. Files of the same names are replaced, and others are left alone.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path folder;
  private final Map<String, Spool> files = new LinkedHashMap<>();

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Checks that the folder can be written or made. Call it before the long work. */
  public static OutputFolder at(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new IllegalArgumentException(
          "cannot write to "
              + folder
              + ": "
              + existing
              + (Files.isDirectory(existing) ? " is read-only" : " is a file")
              + "; name another folder");
    }
    return new OutputFolder(folder);
  }

  /** Like {@link #at}, for the folder that holds a single output file. */
  public static OutputFolder around(Path file) {
    Path parent = file.toAbsolutePath().getParent();
    if (parent == null || Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder; name a file");
    }
    return at(parent);
  }

  /** Writes one text file, whole or not at all. */
  public static void writeFile(Path file, String text) {
    try (OutputFolder folder = around(file)) {
      folder.text(String.valueOf(file.getFileName()), text);
      folder.commit();
    }
  }

  /** Adds a UTF-8 text file. */
  public void text(String name, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    add(name).write(bytes, 0, bytes.length);
  }

  /** Adds a CSV file. Close the writer before {@link #commit}. */
  public CsvWriter csv(String name, String... header) {
    return new CsvWriter(add(name), header);
  }

  /** Writes every file beside its destination, and only then renames them all into place. */
  public void commit() {
    try (PartFiles parts = new PartFiles()) {
      Files.createDirectories(folder);
      for (Map.Entry<String, Spool> file : files.entrySet()) {
        try (OutputStream out = parts.open(folder.resolve(file.getKey()))) {
          file.getValue().copyTo(out);
        }
      }
      parts.renameAll();
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot write to " + folder + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    files.values().forEach(Spool::discard);
  }

  private Spool add(String name) {
    Path target = folder.resolve(name);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new IllegalArgumentException(
          "cannot replace " + target + ", which is not a plain file");
    }
    Spool spool = new Spool();
    if (files.putIfAbsent(name, spool) != null) {
      throw new IllegalStateException(name + " is written twice");
    }
    return spool;
  }
}
