package org.creditkernel.cli.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Matching of names and words as people type them, and their place in messages. Thread-safe. */
public final class Words {
  private static final int SHOWN_CHARS = 60;
  private static final Set<String> MISSING =
      Set.of(
          "",
          "na",
          "n/a",
          "n.a.",
          "n.a",
          "#n/a",
          "#na",
          "#n/a n/a",
          "<na>",
          "nd",
          "nc",
          "nan",
          "nat",
          "null",
          "(null)",
          "none",
          "nil",
          "missing",
          ".",
          "..",
          "-",
          "--",
          "\u2013",
          "\u2014",
          "?",
          "\\n");

  private Words() {}

  /** Returns the word for a constant, as results write it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns a name without letter case, spaces, underscores and inner hyphens: BBB- is not BBB. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = narrow(name.charAt(i));
      boolean joiner = c == '_' || (c == '-' && i > 0 && i < name.length() - 1);
      if (!joiner && !isBlank(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Returns a label in capitals, with one form for each accent and each full-width letter. */
  public static String folded(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }

  /** Returns the choice that the text spells, exactly or else by its {@link #key}. */
  public static Optional<String> match(String text, Collection<String> choices) {
    if (choices.contains(text)) {
      return Optional.of(text);
    }
    String key = key(text);
    return choices.stream().filter(choice -> key(choice).equals(key)).findFirst();
  }

  /** Returns the choice that the text is most likely a slip for, if any is close. */
  public static Optional<String> nearest(String text, Collection<String> choices) {
    String key = key(text);
    String best = null;
    int least = key.length() < 3 ? 1 : key.length() < 7 ? 2 : 3;
    for (String choice : choices) {
      String other = key(choice);
      if (Math.abs(other.length() - key.length()) < least && key.length() <= SHOWN_CHARS) {
        int distance = editDistance(key, other);
        if (distance < least) {
          least = distance;
          best = choice;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the remedy for an unknown word: "did you mean ...?", or else the choices. */
  public static String suggest(String text, Collection<String> choices) {
    return nearest(text, choices)
        .map(choice -> "did you mean " + quote(choice) + "?")
        .orElseGet(() -> "use one of " + list(choices));
  }

  /** Returns a user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** Returns the text without line breaks or anything else that could steer a terminal. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }

  public static String list(Collection<String> names) {
    return String.join(", ", names.stream().limit(30).map(Words::shorten).toList())
        + (names.size() > 30 ? ", ..." : "");
  }

  public static boolean isMissing(String text) {
    return text.isEmpty()
        || (text.length() <= 8
            && !Character.isDigit(text.charAt(0))
            && MISSING.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** Strips white space, with the no-break and zero-width kinds that pasting leaves behind. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns the text with the full-width forms of East Asian keyboards in ASCII. */
  public static String narrow(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = narrow(chars[i]);
    }
    return new String(chars);
  }

  /** Turns the full-width forms of East Asian keyboards into ASCII. */
  static char narrow(char c) {
    return c >= 0xFF01 && c <= 0xFF5E ? (char) (c - 0xFEE0) : c;
  }

  static boolean isBlank(char c) {
    return c <= ' '
        || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  private static String shorten(String text) {
    return text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text;
  }

  /** Insertions, deletions, substitutions and swaps of neighbours (Damerau, 1964). */
  private static int editDistance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int substitution = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(substitution, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
