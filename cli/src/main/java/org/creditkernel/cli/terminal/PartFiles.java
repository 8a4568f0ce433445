package org.creditkernel.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Files written beside their destinations, and then renamed together. Ctrl-C skips {@code finally}
 * blocks, so a shutdown hook removes them. It shares this object's lock, and so comes before all
 * the renames or after them.
 */
final class PartFiles implements AutoCloseable {
  private final Map<Path, Path> destinations = new LinkedHashMap<>();
  private final Thread hook = new Thread(this::discard);
  private boolean discarded;

  PartFiles() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Opens the file that will become the destination. */
  synchronized OutputStream open(Path destination) throws IOException {
    checkNotDiscarded();
    Path part =
        destination.resolveSibling(
            "." + destination.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    destinations.put(part, destination);
    return Files.newOutputStream(part);
  }

  synchronized void renameAll() throws IOException {
    checkNotDiscarded();
    for (Map.Entry<Path, Path> part : destinations.entrySet()) {
      Files.move(part.getKey(), part.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has started, and has nothing left to remove.
    }
  }

  private void checkNotDiscarded() throws IOException {
    if (discarded) {
      throw new IOException("the command was stopped");
    }
  }

  private synchronized void discard() {
    discarded = true;
    for (Path part : destinations.keySet()) {
      try {
        Files.deleteIfExists(part);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot remove " + part, e);
      }
    }
  }
}
