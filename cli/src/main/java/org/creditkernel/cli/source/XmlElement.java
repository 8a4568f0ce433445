package org.creditkernel.cli.source;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.creditkernel.cli.text.Cell;

/**
 * An element of a small XML file, which knows its line. Names match in any letter case and
 * namespace. Document types, and so entities, are refused: nothing but the file is ever read.
 */
public final class XmlElement {
  private static final int MAX_CHARS = 16_000_000;
  private static final int MAX_ELEMENTS = 250_000;
  private static final int MAX_DEPTH = 32;

  private final String file;
  private final String name;
  private final int line;
  private final StringBuilder text = new StringBuilder(0);
  private final List<XmlElement> children = new ArrayList<>();

  private XmlElement(String file, String name, int line) {
    this.file = file;
    this.name = name;
    this.line = line;
  }

  /** Returns the document, whose one child is the outermost element. */
  public static XmlElement read(InputFile file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return document(
          file.name(), factory.createXMLStreamReader(new StringReader(whole(file).stripLeading())));
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (XMLStreamException e) {
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new IllegalArgumentException(file.name() + place + ": not valid XML: " + cause, e);
    }
  }

  /** Returns the elements of this name at any depth below, in the file's order. */
  public List<XmlElement> all(String wanted) {
    return children.stream()
        .flatMap(
            child ->
                child.name.equalsIgnoreCase(wanted) ? Stream.of(child) : child.all(wanted).stream())
        .toList();
  }

  /** Returns the text of the one child of this name, and refuses none or several. */
  public Cell cell(String wanted) {
    List<XmlElement> found =
        children.stream().filter(child -> child.name.equalsIgnoreCase(wanted)).toList();
    if (found.size() != 1) {
      throw error("needs one <" + wanted + ">, and has " + found.size());
    }
    return found.get(0).cell();
  }

  /** Returns this element's own text. */
  public Cell cell() {
    return Cell.ofOption(place(), text.toString());
  }

  /** Returns the line on which the element starts. */
  public int line() {
    return line;
  }

  /** Returns an error to throw, with the place in front of the problem. */
  public IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(place() + ": " + problem);
  }

  private String place() {
    return file + ", line " + line + ", <" + name + ">";
  }

  private static String whole(InputFile file) throws IOException {
    Reader in = file.text(0, "");
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[InputFile.HEAD_CHARS];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (text.append(buffer, 0, count).length() > MAX_CHARS) {
        throw new IllegalArgumentException(
            file.name() + ": XML is limited to " + MAX_CHARS + " characters");
      }
    }
    return text.toString();
  }

  private static XmlElement document(String file, XMLStreamReader in) throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement(file, "", 1)));
    int count = 0;
    while (in.hasNext()) {
      switch (in.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          XmlElement element =
              new XmlElement(file, in.getLocalName(), in.getLocation().getLineNumber());
          if (++count > MAX_ELEMENTS || open.size() > MAX_DEPTH) {
            throw element.error(
                "XML is limited to " + MAX_DEPTH + " levels and " + MAX_ELEMENTS + " elements");
          }
          open.element().children.add(element);
          open.push(element);
        }
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            open.element().text.append(in.getText());
        case XMLStreamConstants.DTD ->
            throw new IllegalArgumentException(
                file
                    + " has a DOCTYPE, as web pages do and ISDA's rates do not; get the file again");
        default -> {}
      }
    }
    return open.element();
  }
}
