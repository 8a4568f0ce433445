package org.creditkernel.cli.calibrate;

import org.creditkernel.estimation.calibration.Quotes;

/**
 * Quotes, and where they came from.
 *
 * @param file the file's name, as messages give it
 * @param kind what is quoted
 * @param quotes the quotes
 * @param terms the recovery of CDS, or the payments a year of swaps, or else 0
 */
record Source(String file, PanelKind kind, Quotes quotes, double terms) {
  /** What a panel holds, and the unit in which people read it. */
  enum PanelKind {
    ZERO_YIELDS("zero yields", "percent", 100),
    PAR_YIELDS("par yields", "percent", 100),
    SWAP_RATES("deposit and swap rates", "percent", 100),
    BOND_PRICES("clean bond prices", "per 100", 100),
    CDS_SPREADS("CDS par spreads", "basis points", 1e4);

    final String words;
    final String unit;
    final double scale;

    PanelKind(String words, String unit, double scale) {
      this.words = words;
      this.unit = unit;
      this.scale = scale;
    }
  }
}
