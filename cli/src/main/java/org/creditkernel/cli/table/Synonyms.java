package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.creditkernel.cli.text.Words;

/** What desks, vendors, funds and debt offices call our columns, the surest name first. */
final class Synonyms {
  private static final Map<String, List<String>> BY_NAME =
      parse(
          """
          type: asset type, security type, instrument type, product type, sec type, product
          maturity: maturity date, redemption date, final maturity, maturity dt, mat date, end date
          maturity: scheduled termination date, expiration date, expiry date, expiry, tenor, term
          maturity: years to maturity, time to maturity
          coupon: coupon rate, cpn, cpn rate, interest rate, coupon/yield, running coupon
          coupon: fixed coupon, fixed rate, running spread, deal spread
          frequency: freq, coupon frequency, cpn freq, payment frequency, interest payment frequency
          recovery: recovery rate, assumed recovery, real recovery, rec rate
          notional: notional amount, par value, par amount, face amount, face value, current face
          notional: nominal, nominal amount, nominal value, principal amount, principal, par, face
          notional: shares/par, total amount in issue, amount outstanding, notional value
          side: buy/sell, b/s, direction, long/short, buy sell
          day_count: day count convention, day count basis, dcc
          issue_date: dated date, interest accrual date, first issue date
          first_coupon_date: first coupon, first interest payment date, first payment date
          trade_date: trade dt, deal date, valuation date, as of date, date
          quoted_spread: conventional spread, conv spread, flat spread, traded spread, trade spread
          quoted_spread: quote, spread
          clean_upfront: upfront, points upfront, puf
          instrument: instrument type, type
          tenor: time, maturity, term, expiry
          rate: par rate, quote, mid
          spread: par spread, par.spread, cds spread, mid spread, spread mid, mid
          upfront: points upfront, puf
          name: ticker, id, reference entity, entity, issuer, short name, company, red code
          date: trade date, as of date, as of, quote date, valuation date, curve date
          date: observation date, time period
          security_name: name, security description, description, holding name, holdings, holding
          security_name: security, bond name, gilt name, conventional gilts, instrument name, issuer
          tier: seniority
          currency: ccy, curr
          clause: doc clause, restructuring clause, restructuring, restructuring type
          """);

  /** Headings that are one letter from ours and mean something else. */
  private static final Set<String> NO_SLIPS =
      Set.of("bid", "mid", "accrued", "rate", "date", "rating", "issuer", "yield", "price");

  private Synonyms() {}

  /** Returns the other names of a column, as {@link Words#key keys}. */
  static List<String> of(String name) {
    return BY_NAME.getOrDefault(name, List.of());
  }

  /** Returns whether a heading is a word of the trade, and so no slip for another. */
  static boolean isWordOfItsOwn(String heading) {
    return NO_SLIPS.contains(Words.key(heading));
  }

  private static Map<String, List<String>> parse(String text) {
    Map<String, List<String>> lists = new HashMap<>();
    for (String line : text.split("\n", 0)) {
      int colon = line.indexOf(':');
      for (String synonym : line.substring(colon + 1).split(",", 0)) {
        lists
            .computeIfAbsent(line.substring(0, colon), name -> new ArrayList<>())
            .add(Words.key(synonym));
      }
    }
    return lists;
  }
}
