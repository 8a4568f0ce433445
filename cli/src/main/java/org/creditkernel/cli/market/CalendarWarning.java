package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.StandardCds;
import org.jspecify.annotations.Nullable;

/** Warns, once, of a CDS whose dates ISDA's calendar would move, if the user has named none. */
public final class CalendarWarning {
  private final Consumer<String> warn;
  private final boolean yen;
  private final BusinessCalendar calendar;
  private @Nullable BusinessCalendar isda;

  /** Takes the terms in force, and where a warning goes. */
  public CalendarWarning(MarketTerms terms, Consumer<String> warn) {
    this.warn = warn;
    RateConventions currency = terms.currency();
    yen = currency == RateConventions.JPY;
    calendar = terms.calendar();
    if (!terms.isda() && (yen || currency == null || currency == RateConventions.USD)) {
      isda = yen ? BusinessCalendar.tyo() : BusinessCalendar.nym();
    }
  }

  /** Looks at the day from which a trade's premium accrues, its settlement and its coupons. */
  public void check(StandardCds cds) {
    if (isda != null) {
      checkAccrual(cds);
      LocalDate end = cds.maturity();
      for (LocalDate day = cds.accrualStartDate().withDayOfMonth(20).plusMonths(3);
          !day.isAfter(end);
          day = day.plusMonths(3)) {
        check(calendar.following(day));
      }
    }
  }

  /** Looks at a quote, for which a coupon that is paid a day later makes no odds. */
  public void checkAccrual(StandardCds cds) {
    if (isda != null) {
      check(cds.accrualStartDate());
      for (int days = 1; days <= 3; days++) {
        check(calendar.plusBusinessDays(cds.tradeDate(), days));
      }
    }
  }

  private void check(LocalDate businessDay) {
    if (isda != null && !isda.isBusinessDay(businessDay)) {
      isda = null;
      warn.accept(
          "%s is taken as a business day, but in ISDA's calendar for %s it is a holiday that moves a coupon; pass --calendar %s, or give \"calendar\" in a model's curves"
              .formatted(businessDay, yen ? "JPY" : "USD", yen ? "TYO" : "NYM"));
    }
  }
}
