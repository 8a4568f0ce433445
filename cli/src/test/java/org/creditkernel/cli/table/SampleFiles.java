package org.creditkernel.cli.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes archives and workbooks, from the parts that their formats define. */
public final class SampleFiles {
  /** Styles 1 to 7: a built-in date, a built-in percent, and five formats of the user's own. */
  private static final String STYLES =
      """
      <styleSheet><numFmts>
      <numFmt numFmtId="164" formatCode="[$-409]d\\-mmm\\-yy;@"/>
      <numFmt numFmtId="165" formatCode="0.000%"/>
      <numFmt numFmtId="166" formatCode="0.00&quot;%&quot;"/>
      <numFmt numFmtId="167" formatCode="0&quot; bp&quot;"/>
      <numFmt numFmtId="168" formatCode="#,##0 &quot;USD&quot;_%;[Red](#,##0)"/>
      </numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/>
      <xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="167"/>
      <xf numFmtId="168"/></cellXfs></styleSheet>""";

  private SampleFiles() {}

  /** Returns the bytes, compressed as gzip does. */
  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Returns a zip of names and texts in turn. */
  public static byte[] zip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        out.putNextEntry(new ZipEntry(members[i]));
        out.write(members[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a workbook of names and rows in turn. A cell is text, =FORMULA, or NUMBER@STYLE. */
  static byte[] workbook(boolean from1904, String... sheets) throws IOException {
    List<String> parts = new ArrayList<>(List.of("xl/styles.xml", STYLES));
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      names.append("<sheet name='%s' sheetId='%s' r:id='s%s'/>".formatted(sheets[i], i + 1, i));
      links.append("<Relationship Id='s%s' Target='worksheets/s%s.xml'/>".formatted(i, i));
      parts.addAll(List.of("xl/worksheets/s" + i + ".xml", sheet(sheets[i + 1])));
    }
    String make = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.addAll(
        List.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='"
                + make
                + "styles+xml'/></Types>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships>" + links + "</Relationships>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                + "<workbookPr date1904='"
                + (from1904 ? 1 : 0)
                + "'/><sheets>"
                + names
                + "</sheets></workbook>"));
    return zip(parts.toArray(String[]::new));
  }

  private static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.lines().toList()) {
      xml.append("<row r='").append(++number).append("'>");
      for (String cell : row.split(",", -1)) {
        int at = cell.indexOf('@');
        xml.append(
            at >= 0
                ? "<c s='%s'><v>%s</v></c>".formatted(cell.substring(at + 1), cell.substring(0, at))
                : cell.startsWith("=")
                    ? "<c><f>" + cell.substring(1) + "</f></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
