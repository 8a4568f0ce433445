package org.creditkernel.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block in a Markdown page. An {@code output} block that comes next after a runnable one
 * is not listed by itself, but as that block's output.
 */
record CodeBlock(String page, int line, String language, String code, Optional<String> output) {
  private static final Pattern FENCED =
      Pattern.compile("^[ ]*```(\\w*)[^\\n]*\\n(.*?)^[ ]*```", Pattern.MULTILINE | Pattern.DOTALL);

  static List<CodeBlock> in(Path page) throws IOException {
    String text = Files.readString(page);
    List<CodeBlock> blocks = new ArrayList<>();
    Matcher block = FENCED.matcher(text);
    while (block.find()) {
      int line = (int) text.substring(0, block.start()).lines().count() + 1;
      String language = block.group(1);
      String code = block.group(2).stripIndent();
      int last = blocks.size() - 1;
      if (language.equals("output") && last >= 0 && blocks.get(last).awaitsOutput()) {
        blocks.set(last, blocks.get(last).printing(code));
      } else {
        blocks.add(
            new CodeBlock(page.getFileName().toString(), line, language, code, Optional.empty()));
      }
    }
    return blocks;
  }

  boolean isRunnable() {
    return language.matches("sh|java");
  }

  private boolean awaitsOutput() {
    return isRunnable() && output.isEmpty();
  }

  private CodeBlock printing(String shown) {
    return new CodeBlock(page, line, language, code, Optional.of(shown));
  }

  @Override
  public String toString() {
    return page + ":" + line + " (" + language + ")";
  }
}
