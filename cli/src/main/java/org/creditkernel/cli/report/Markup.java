package org.creditkernel.cli.report;

/** Makes any text safe inside HTML and SVG, as content or as a quoted attribute. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        // XML has no way to write these.
        default -> safe.append(c < ' ' || c >= 0xFFFE ? ' ' : c);
      }
    }
    return safe.toString();
  }
}
