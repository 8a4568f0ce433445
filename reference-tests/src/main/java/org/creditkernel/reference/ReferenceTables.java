package org.creditkernel.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.creditkernel.reference.expm.ExpmTables;
import org.creditkernel.reference.kummer.KummerTables;
import org.creditkernel.reference.pricing.PricingTables;

/** Writes the reference tables. */
public final class ReferenceTables {
  private final Path folder;
  private final String prefix;

  private ReferenceTables(Path folder, String prefix) {
    this.folder = folder;
    this.prefix = prefix;
  }

  /** Takes the folder to write to and, to write only some tables, the start of their paths. */
  public static void main(String[] arguments) throws IOException {
    ReferenceTables tables =
        new ReferenceTables(Path.of(arguments[0]), arguments.length > 1 ? arguments[1] : "");
    tables.write("expm", ExpmTables.regions(), ExpmTables::lines);
    tables.write("kummer", KummerTables.regions(), KummerTables::lines);
    tables.write("pricing", PricingTables.regions(), PricingTables::lines);
  }

  private void write(String subject, List<String> regions, Function<String, List<String>> lines)
      throws IOException {
    for (String region : regions) {
      String name = subject + "/" + region + ".csv";
      if (name.startsWith(prefix)) {
        Files.createDirectories(folder.resolve(subject));
        Files.writeString(folder.resolve(name), String.join("\n", lines.apply(region)) + "\n");
        System.out.println("Wrote " + name);
      }
    }
  }
}
