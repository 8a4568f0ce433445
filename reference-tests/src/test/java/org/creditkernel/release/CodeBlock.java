package org.creditkernel.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fenced block in a Markdown page. */
record CodeBlock(String page, int line, String language, String code) {
  private static final Pattern FENCED =
      Pattern.compile("^[ ]*```(\\w*)[^\\n]*\\n(.*?)^[ ]*```", Pattern.MULTILINE | Pattern.DOTALL);

  static List<CodeBlock> in(Path page) throws IOException {
    String text = Files.readString(page);
    List<CodeBlock> blocks = new ArrayList<>();
    Matcher block = FENCED.matcher(text);
    while (block.find()) {
      int line = (int) text.substring(0, block.start()).lines().count() + 1;
      blocks.add(
          new CodeBlock(
              page.getFileName().toString(), line, block.group(1), block.group(2).stripIndent()));
    }
    return blocks;
  }

  @Override
  public String toString() {
    return page + ":" + line + " (" + language + ")";
  }
}
