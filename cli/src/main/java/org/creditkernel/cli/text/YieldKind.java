package org.creditkernel.cli.text;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a series of the Federal Reserve holds, as its name tells. All are in percent. */
public enum YieldKind {
  /** Continuously compounded zero yields of a fitted curve. */
  ZERO("zero yields", "(sveny|threefy)\\d+"),
  /** Par yields of a fitted curve. */
  PAR("par yields", "svenpy\\d+"),
  /** Constant-maturity yields, which are par yields too. */
  CONSTANT_MATURITY("par yields", "d?gs\\d+(mo?)?|(h15/h15/)?riflgfc.*"),
  /** Instantaneous and one-year forward rates of a fitted curve. */
  FORWARD("forward rates", "(sven1?f|threeff)\\d+");

  private final String description;
  private final Pattern names;

  YieldKind(String description, String names) {
    this.description = description;
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
  }

  /** Returns the kind of the series with this heading, or null if the heading does not tell. */
  public static @Nullable YieldKind of(String heading) {
    return Arrays.stream(values())
        .filter(kind -> kind.names.matcher(heading).matches())
        .findFirst()
        .orElse(null);
  }

  /** Returns the kind in words, such as "par yields". */
  public String description() {
    return description;
  }
}
