package org.creditkernel.cli.json;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Conventions;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file, which knows its path there. Asking for the wrong type throws an {@link
 * IllegalArgumentException} that names the file, the line and the path. Keys are looked up in any
 * letter case and spacing, and a member that is null counts as absent. Immutable.
 */
public final class Json {
  private final String file;
  private final int line;
  private final String path;
  private final @Nullable Map<String, Json> members;
  private final @Nullable List<Json> elements;
  private final @Nullable String scalar;

  Json(
      String file,
      int line,
      String path,
      @Nullable Map<String, Json> members,
      @Nullable List<Json> elements,
      @Nullable String scalar) {
    this.file = file;
    this.line = line;
    this.path = path;
    this.members = members;
    this.elements = elements;
    this.scalar = scalar;
  }

  /** Returns whether this is an object. */
  public boolean isObject() {
    return members != null;
  }

  /** Returns whether this is an array. */
  public boolean isArray() {
    return elements != null;
  }

  /** Returns whether this is a number, or a string that spells one. */
  public boolean isNumber() {
    return scalar != null && cell().isNumber();
  }

  /** Returns an object's members in the file's order, by their keys as written. */
  public Map<String, Json> members() {
    if (members == null) {
      throw error("must be an object, in braces");
    }
    return members;
  }

  /** Returns an array's elements. */
  public List<Json> elements() {
    if (elements == null) {
      throw error("must be a list, in square brackets");
    }
    return elements;
  }

  /** Returns whether an object has this member. */
  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** Returns a member that may be absent. */
  public Optional<Json> find(String key) {
    return Words.match(key, members().keySet())
        .map(members()::get)
        .filter(member -> !member.isNull());
  }

  /** Returns a member that must be there. */
  public Json get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                error(
                    "needs "
                        + Words.quote(key)
                        + Words.nearest(key, members().keySet())
                            .filter(near -> !near.equals(key))
                            .map(near -> "; is " + Words.quote(near) + " meant to be it?")
                            .orElse("; add it")));
  }

  /** Refuses any other key, suggesting the nearest known one, and returns this object. */
  public Json allowOnly(String... keys) {
    return allowOnly(Arrays.asList(keys));
  }

  /** Refuses any other key, suggesting the nearest known one, and returns this object. */
  public Json allowOnly(Collection<String> keys) {
    Map<String, String> spellings = new HashMap<>();
    members()
        .forEach(
            (key, member) -> {
              String known =
                  Words.match(key, keys)
                      .orElseThrow(
                          () ->
                              member.error(
                                  "unknown key "
                                      + Words.quote(key)
                                      + "; "
                                      + Words.suggest(key, keys)));
              String earlier = spellings.put(known, key);
              if (earlier != null) {
                throw member.error("repeats the key " + Words.quote(earlier) + "; remove one");
              }
            });
    return this;
  }

  /** Returns a string, a number or a boolean as a cell, to read as a tenor, a date or a word. */
  public Cell cell() {
    return new Cell(Words.trim(text()), null, Conventions.PLAIN, this::place);
  }

  /** Returns a string, or a number or a boolean as it was written. */
  public String text() {
    if (scalar == null) {
      throw error(
          "must be a single value, not "
              + (isObject() ? "an object" : isArray() ? "a list" : "null"));
    }
    return scalar;
  }

  /** Returns a finite number; a string such as {@code "4.5%"} will do. */
  public double number() {
    return cell().number();
  }

  /** Returns a member's number, or the default if the member is absent. */
  public double numberOr(String key, double fallback) {
    return find(key).map(Json::number).orElse(fallback);
  }

  /** Returns an array of numbers. */
  public double[] numbers() {
    return elements().stream().mapToDouble(Json::number).toArray();
  }

  /** Returns an array of arrays of numbers, which may differ in length. */
  public double[][] matrix() {
    return elements().stream().map(Json::numbers).toArray(double[][]::new);
  }

  /** Returns the file, the line and the path, as messages name them. */
  public String place() {
    return file + ", line " + line + (path.isEmpty() ? "" : ", " + path);
  }

  /** Returns an error to throw, with the place in front of the problem. */
  public IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(place() + ": " + problem);
  }

  private boolean isNull() {
    return members == null && elements == null && scalar == null;
  }
}
