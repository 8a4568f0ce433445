package org.creditkernel.cli.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.cli.text.Words;

/** Builds a {@link Json} tree from Jackson's tokens. Comments and trailing commas are allowed. */
public final class JsonReader {
  static final int MAX_DEPTH = 32;
  static final int MAX_VALUES = 250_000;
  static final int MAX_CHARS = 16_000_000;

  private static final int MAX_PATH_CHARS = 200;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxDocumentLength(MAX_CHARS).build())
          .build();

  private final String file;
  private final JsonParser parser;
  private int values;

  private JsonReader(String file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Parses JSON text, which messages will call {@code name}. */
  public static Json parse(String name, String text) {
    try {
      return read(name, new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Json read(String file, Reader text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(file, parser).document();
    }
  }

  private Json document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new IllegalArgumentException(file + " is empty; it should hold JSON");
      }
      Json root = value("", 0);
      if (parser.nextToken() != null) {
        throw error("there is more after the end of the JSON; check the braces");
      }
      return root;
    } catch (JsonEOFException e) {
      throw error("the JSON ends early; close every quote, bracket and brace");
    } catch (StreamConstraintsException e) {
      throw error(
          "a key, a number or the file is too long; the limit for the file is "
              + MAX_CHARS
              + " characters");
    } catch (JsonProcessingException e) {
      // Jackson's text goes on to name its own settings.
      throw error(
          "not valid JSON: "
              + e.getOriginalMessage()
                  .replaceFirst("(?s)( \\(for |: enable | \\(start marker).*", ""));
    }
  }

  private Json value(String fullPath, int depth) throws IOException {
    if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
      throw error(
          "JSON is limited to " + MAX_DEPTH + " levels of nesting and " + MAX_VALUES + " values");
    }
    String path =
        fullPath.length() > MAX_PATH_CHARS ? fullPath.substring(0, MAX_PATH_CHARS) : fullPath;
    int line = parser.currentTokenLocation().getLineNr();
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Json> members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = Words.trim(parser.currentName());
        if (members.containsKey(key)) {
          throw error("the key " + Words.quote(key) + " appears twice; remove one");
        }
        parser.nextToken();
        members.put(key, value(path.isEmpty() ? key : path + "." + key, depth + 1));
      }
      return new Json(file, line, path, Collections.unmodifiableMap(members), null, null);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Json> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(path + "[" + elements.size() + "]", depth + 1));
      }
      return new Json(file, line, path, null, List.copyOf(elements), null);
    }
    return new Json(
        file,
        line,
        path,
        null,
        null,
        parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText());
  }

  private IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(
        file + ", line " + parser.currentLocation().getLineNr() + ": " + problem);
  }
}
