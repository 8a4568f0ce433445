package org.creditkernel.cli.market;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.creditkernel.cli.text.Words;

/**
 * What tells one hazard curve from another on a day. A part that is not known is empty.
 *
 * @param name the reference entity
 * @param tier the seniority of its debt, such as SNRFOR
 * @param currency the currency of the contracts
 * @param clause their restructuring clause, such as XR14
 */
public record CurveKey(String name, String tier, String currency, String clause) {
  /**
   * An accent may be typed in two ways. The other parts are codes, whose letter case means nothing.
   */
  public CurveKey {
    name = Normalizer.normalize(name, Normalizer.Form.NFC);
    tier = Words.folded(tier);
    currency = Words.folded(currency);
    clause = Words.folded(clause);
  }

  /** Returns whether this key has every part that the other one states. */
  public boolean matches(CurveKey wanted) {
    return fits(name, wanted.name)
        && fits(tier, wanted.tier)
        && fits(currency, wanted.currency)
        && fits(clause, wanted.clause);
  }

  /** Returns the known parts in one text, for messages. */
  public String label() {
    return Stream.of(name, tier, currency, clause)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Returns those of the curves that are in a currency, or all of them if none is. */
  public static <T> List<T> preferring(String currency, List<T> curves, Function<T, CurveKey> key) {
    List<T> same =
        curves.stream()
            .filter(curve -> key.apply(curve).currency.equalsIgnoreCase(currency))
            .toList();
    return same.isEmpty() || currency.isEmpty() ? curves : same;
  }

  private static boolean fits(String part, String wanted) {
    return wanted.isEmpty() || wanted.equals(part);
  }
}
