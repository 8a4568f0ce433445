package org.creditkernel.cli.report;

/** An SVG element under construction, in pixels from the top left. */
final class Svg {
  static final String INK = "#1f2430";
  static final String GREY = "#5b6472";

  /** A generous width for a character of 12 pixels, since no font is at hand to measure. */
  static final double CHAR_WIDTH = 7;

  private final StringBuilder out = new StringBuilder();

  Svg(int width, int height, String title) {
    raw(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"system-ui,sans-serif\" font-size=\"12\"");
    at("width", width).at("height", height).raw(" viewBox=\"0 0 ").point(width, height).raw("\">");
    raw("<title>").raw(Markup.escape(title)).raw("</title>\n");
    rect(0, 0, width, height, "#fff");
    text(
        4, 16, shorten(title, width * 0.92), "start", INK, " font-size=\"14\" font-weight=\"600\"");
  }

  /** Cuts a text to about this many pixels. */
  static String shorten(String text, double pixels) {
    int most = Math.max(2, (int) (pixels / CHAR_WIDTH));
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  Svg raw(String markup) {
    out.append(markup);
    return this;
  }

  Svg point(double x, double y) {
    return number(x).raw(" ").number(y);
  }

  void rect(double x, double y, double width, double height, String fill) {
    openRect(x, y, width, height, fill).raw("/>\n");
  }

  /** Draws a rectangle that shows a text when the pointer rests on it. */
  void rect(double x, double y, double width, double height, String fill, String hint) {
    openRect(x, y, width, height, fill)
        .raw("><title>")
        .raw(Markup.escape(hint))
        .raw("</title></rect>\n");
  }

  void line(double x1, double y1, double x2, double y2, String stroke) {
    raw("<path d=\"M")
        .point(x1, y1)
        .raw("L")
        .point(x2, y2)
        .raw("\" stroke=\"")
        .raw(stroke)
        .raw("\"/>\n");
  }

  void label(double x, double y, String text, String anchor) {
    text(x, y, text, anchor, GREY, "");
  }

  /** Draws a label that reads upwards, centred on a height. */
  void upright(double x, double y, String text) {
    text(-y, x, text, "middle", GREY, " transform=\"rotate(-90)\"");
  }

  void text(double x, double y, String text, String anchor, String fill, String attributes) {
    if (!text.isEmpty()) {
      raw("<text")
          .at("x", x)
          .at("y", y)
          .raw(" text-anchor=\"")
          .raw(anchor)
          .raw("\" fill=\"")
          .raw(fill)
          .raw("\"");
      raw(attributes).raw(">").raw(Markup.escape(text)).raw("</text>\n");
    }
  }

  String finish() {
    return raw("</svg>\n").out.toString();
  }

  private Svg openRect(double x, double y, double width, double height, String fill) {
    return raw("<rect")
        .at("x", x)
        .at("y", y)
        .at("width", width)
        .at("height", height)
        .raw(" fill=\"")
        .raw(fill)
        .raw("\"");
  }

  private Svg at(String attribute, double value) {
    return raw(" ").raw(attribute).raw("=\"").number(value).raw("\"");
  }

  private Svg number(double pixels) {
    long tenths = Math.round(10 * Math.abs(pixels));
    out.append(pixels < 0 ? "-" : "").append(tenths / 10);
    if (tenths % 10 != 0) {
      out.append('.').append(tenths % 10);
    }
    return this;
  }
}
