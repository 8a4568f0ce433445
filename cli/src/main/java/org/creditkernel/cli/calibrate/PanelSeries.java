package org.creditkernel.cli.calibrate;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.creditkernel.cli.calibrate.Source.PanelKind;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Words;
import org.creditkernel.cli.text.YieldKind;

/** Picks, from a publisher's panel, the series that are of the kind which the user has named. */
final class PanelSeries {
  private PanelSeries() {}

  /** Returns the rates of a kind, and refuses a fitted curve's series of other kinds alone. */
  static DatedPanel rates(DatedPanel panel, PanelKind kind, Terminal terminal) {
    Set<YieldKind> held = EnumSet.noneOf(YieldKind.class);
    panel.names().stream().map(YieldKind::of).filter(Objects::nonNull).forEach(held::add);
    if (held.isEmpty()) {
      return panel;
    }
    YieldKind wanted =
        kind == PanelKind.ZERO_YIELDS
            ? YieldKind.ZERO
            : kind == PanelKind.PAR_YIELDS ? YieldKind.PAR : null;
    if (wanted != null && held.contains(wanted)) {
      return only(
          panel,
          name ->
              YieldKind.of(name) == wanted || (held.size() == 1 && Tenors.find(name).isPresent()),
          wanted.description(),
          terminal);
    }
    if (held.contains(YieldKind.CONSTANT_MATURITY)) {
      if (kind != PanelKind.PAR_YIELDS) {
        terminal.warn(
            panel.file()
                + ": constant-maturity yields are par yields, but are fitted as "
                + words(kind)
                + "; give the file as --par-yields");
      }
      return panel;
    }
    YieldKind first = held.iterator().next();
    throw new IllegalArgumentException(
        panel.file()
            + ": its headings name "
            + first.description()
            + ", not "
            + words(kind)
            + "; "
            + (first == YieldKind.FORWARD
                ? "use the columns SVENY as --zero-yields, or SVENPY as --par-yields"
                : "give it as --" + first.description().replace(' ', '-')));
  }

  /** Returns a vendor's columns of spreads without its recoveries and counts, or else the panel. */
  static DatedPanel spreads(DatedPanel panel, Terminal terminal) {
    return panel.names().stream().anyMatch(Tenors::isSpreadHeading)
        ? only(panel, name -> Tenors.find(name).isPresent(), "spreads", terminal)
        : panel;
  }

  private static DatedPanel only(
      DatedPanel panel, Predicate<String> wanted, String what, Terminal terminal) {
    List<String> others = panel.names().stream().filter(wanted.negate()).toList();
    if (!others.isEmpty()) {
      terminal.note(
          panel.file() + ": only the " + what + " are used, and not " + Words.list(others));
    }
    return panel.where(wanted);
  }

  private static String words(PanelKind kind) {
    return Words.of(kind).replace('_', ' ');
  }
}
