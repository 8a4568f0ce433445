package org.creditkernel.release;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The committed streams: a folder for each release, which holds NAME.ser as that release wrote it
 * and, for a model or an instrument, NAME.price as that release priced it.
 */
final class Streams {
  static final Path FOLDER = Project.ROOT.resolve("reference-tests/src/test/resources/serialised");

  private Streams() {}

  /** Writes the samples that have no stream yet into the folder of a release. */
  static void writeMissing(String release) throws IOException {
    Path folder = Files.createDirectories(FOLDER.resolve(release));
    List<String> written = files().stream().map(Streams::nameOf).toList();
    for (Map.Entry<String, Object> sample : SerialisedSamples.byName().entrySet()) {
      if (!written.contains(sample.getKey())) {
        Path file = Files.write(folder.resolve(sample.getKey() + ".ser"), write(sample.getValue()));
        OptionalDouble price = SerialisedSamples.price(sample.getValue());
        if (price.isPresent()) {
          Files.writeString(priceFile(file), price.getAsDouble() + "\n");
        }
      }
    }
  }

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".ser")).sorted().toList();
    }
  }

  static String nameOf(Path file) {
    return file.getFileName().toString().replaceFirst("\\.ser$", "");
  }

  static Path priceFile(Path file) {
    return file.resolveSibling(nameOf(file) + ".price");
  }

  static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
      return in.readObject();
    }
  }

  /** Returns the classes that a stream names, and the class that it is read as. */
  static Set<String> classesIn(Path file) throws IOException, ClassNotFoundException {
    Set<String> names = new HashSet<>();
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(file)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            names.add(type.getName());
            return super.resolveClass(type);
          }
        }) {
      names.add(in.readObject().getClass().getName());
    }
    return names;
  }
}
