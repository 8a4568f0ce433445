package org.creditkernel.cli.modelfile;

import java.nio.file.Path;
import java.time.LocalDate;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * What a section may need besides its own JSON.
 *
 * @param inputs opens the files that the section names
 * @param file the model file
 * @param root all of its JSON
 * @param valuationDate today, if the command line names it
 */
record ModelSource(Inputs inputs, Path file, Json root, @Nullable LocalDate valuationDate) {
  /** Returns the file that a value names, relative to the model file's folder. */
  Path resolve(Json name) {
    return file.resolveSibling(name.text());
  }

  /** Returns the error with the model file in front, unless it is there already. */
  IllegalArgumentException named(IllegalArgumentException error) {
    String name = Inputs.nameOf(file);
    return String.valueOf(error.getMessage()).startsWith(name)
        ? error
        : new IllegalArgumentException(name + ": " + error.getMessage(), error);
  }
}
