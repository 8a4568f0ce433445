package org.creditkernel.cli.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.creditkernel.cli.terminal.CsvWriter;
import org.jspecify.annotations.Nullable;

/** A JSON object to be written, with its members in the order in which they were put. */
public final class JsonObject {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Makes an empty object. */
  public JsonObject() {}

  /** Starts the top object of a file, which names the version of the format. */
  public static JsonObject document() {
    return new JsonObject().put("format", 1);
  }

  /**
   * Sets a member to a number, a boolean, a {@code JsonObject}, or a map, a list or an array of
   * such things. NaN and the infinities become null, and anything else, such as a date, its string.
   */
  public JsonObject put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Returns indented JSON whose numbers read back to the same doubles, with a final newline. */
  public String toText() {
    StringWriter text = new StringWriter();
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(this, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      out.writeNull();
    } else if (value instanceof Number number) {
      out.writeNumber(
          number instanceof Double ? CsvWriter.format(number.doubleValue()) : number.toString());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof JsonObject object) {
      write(object.members, out);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        out.writeFieldName(String.valueOf(member.getKey()));
        write(member.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      write(list.toArray(), out);
    } else if (value.getClass().isArray()) {
      out.writeStartArray();
      for (int i = 0; i < Array.getLength(value); i++) {
        write(Array.get(value, i), out);
      }
      out.writeEndArray();
    } else {
      out.writeString(value.toString());
    }
  }
}
