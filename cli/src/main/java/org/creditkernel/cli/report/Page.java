package org.creditkernel.cli.report;

/** An HTML page, built from top to bottom. Figures in a row stand side by side where they fit. */
public final class Page {
  private static final String STYLE =
      """
      body{font:15px/1.5 system-ui,sans-serif;color:#1f2430;background:#fff;max-width:1160px;margin:2em auto;padding:0 1em;overflow-wrap:anywhere}
      h1{font-size:1.7em;margin-bottom:.3em}
      h2{font-size:1.25em;margin-top:1.8em;padding-bottom:.2em;border-bottom:1px solid #d8dce3}
      p{max-width:52em}
      .warning{background:#fff6e0;border-left:4px solid #e69f00;padding:.5em .8em}
      .table{overflow-x:auto;margin:1em 0}
      table{border-collapse:collapse;font-variant-numeric:tabular-nums;overflow-wrap:normal}
      caption{text-align:left;font-weight:600;padding-bottom:.3em}
      th,td{padding:.25em .8em;text-align:left;border-bottom:1px solid #e6e9ee;vertical-align:top}
      th{border-bottom:2px solid #b9c0cc}
      .number{text-align:right}
      td.number{white-space:nowrap}
      svg{max-width:100%;height:auto;margin:.5em 12px .5em 0;vertical-align:top;break-inside:avoid}
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  private Page(String title) {
    this.title = title;
    add("h1", "", title);
  }

  /** Starts a page. */
  public static Page titled(String title) {
    return new Page(title);
  }

  /** Starts a section. */
  public Page section(String heading) {
    return add("h2", "", heading);
  }

  /** Adds plain text. */
  public Page paragraph(String text) {
    return add("p", "", text);
  }

  /** Adds text that stands out. */
  public Page warning(String text) {
    return add("p", " class=\"warning\"", text);
  }

  /** Adds a table as it now is. */
  public Page table(TextTable table) {
    body.append(table.toHtml());
    return this;
  }

  /** Adds a chart or a heat map as it now is. */
  public Page chart(Figure figure) {
    body.append(figure.toSvg());
    return this;
  }

  /** Returns the whole document. */
  public String toHtml() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width,initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """
        + "<title>"
        + Markup.escape(title)
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + body
        + "</body>\n</html>\n";
  }

  private Page add(String tag, String attributes, String text) {
    body.append('<')
        .append(tag)
        .append(attributes)
        .append('>')
        .append(Markup.escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }
}
