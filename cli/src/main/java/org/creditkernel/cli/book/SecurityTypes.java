package org.creditkernel.cli.book;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.creditkernel.cli.book.InstrumentTerms.InstrumentType;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;

/**
 * Tells which kind of instrument a row holds. A published file often says only "Fixed Income", or
 * "Bond" for a Treasury, so there its sector, its name and its number are consulted too.
 */
public final class SecurityTypes {
  private static final Pattern GOVERNMENT =
      Pattern.compile(
          "(u\\.?s\\.?|uk)?(treasury|treasuries|government|govt|tsy)(note|bond|bill|strip|debt|obligation|securities)?s?"
              + "|t?bills?|t(note|bond)s?|ust|cmb|gilts?|conventional|marketbased(bill|note|bond)");
  private static final Pattern CREDIT =
      Pattern.compile(
          "(corp|corporate|credit|agency|municipal|sovereign|highyield|investmentgrade)(bond|note|debt|obligation)?s?");
  private static final Pattern GENERAL = Pattern.compile("|bonds?|notes?|fixedincome|debt");
  private static final Pattern SWAP = Pattern.compile("(singlename)?(cds|creditdefaultswap)s?");
  private static final Pattern CASH = Pattern.compile("cash.*|moneymarket.*");
  private static final Pattern CASH_NAME =
      Pattern.compile("(?i)\\bcash\\b|\\bdollars?$|liquidity|net other assets");
  private static final Pattern FUND_NAME = Pattern.compile("(?i)money market");
  private static final Pattern GOVERNMENT_NAME =
      Pattern.compile(
          "(?i)^(u\\.?s\\.?|united states) (treasury|tsy)\\b|^treasury (note|bond|bill|strip|n/b)"
              + "|\\bgilts?\\b|% treasury\\b");

  /** The US Treasury's CUSIPs, alone or inside an ISIN. */
  private static final Pattern GOVERNMENT_NUMBER = Pattern.compile("(US)?912[78]\\w{5,6}");

  private static final Pattern NOT_FIXED =
      Pattern.compile("(?i)index[- ]linked|\\b(tips|frn|infl|inflation|floating|floater)\\b");

  /** Headings that a list of bonds has, and a book of swaps has not. */
  private static final List<String> OF_BONDS =
      List.of(
          "cusip",
          "isin",
          "isin code",
          "sedol",
          "par value",
          "par amount",
          "face amount",
          "face value");

  private static final int MAX_WORDS_NAMED = 20;

  private final Table table;
  private final Column type;
  private final Column assetClass;
  private final Column sector;
  private final Column name;
  private final Column number;
  private final Column maturity;
  private final boolean holdsBonds;
  private final Set<String> named = new HashSet<>();

  /** Looks the columns up, given the coupons, which may be part of the securities' names. */
  public SecurityTypes(Table table, CouponColumn coupons) {
    this.table = table;
    name = coupons.names();
    boolean published = table.isPublished();
    type = table.optionalColumn("type");
    maturity = table.column("maturity");
    assetClass =
        published || !type.isPresent()
            ? table.extraColumn("asset_class")
            : Column.absent("asset_class");
    sector = published ? table.extraColumn("sector") : Column.absent("sector");
    number = published ? table.idColumn() : Column.absent("id");
    holdsBonds =
        published
            && (headingOfBonds(table).isPresent()
                || table.sample().stream().anyMatch(this::isGovernment));
  }

  /** Returns a heading of the file that lists of bonds have, if there is one. */
  public static Optional<String> headingOfBonds(Table table) {
    return OF_BONDS.stream().filter(table::hasHeading).findFirst();
  }

  /** Returns whether the file has a column of types, or the options give one. */
  public boolean areStated() {
    return type.isPresent() || assetClass.isPresent();
  }

  /** Returns whether the types are stated, or can be inferred. */
  public boolean areKnown() {
    return areStated() || holdsBonds;
  }

  /** Returns what a row states of its type, which may be nothing. */
  public Cell stated(Row row) {
    return row.cell(row.cell(type).isMissing() && assetClass.isPresent() ? assetClass : type);
  }

  /** Returns whether a published file's row is cash, which has no terms to price. */
  public boolean isCash(Row row) {
    if (!table.isPublished()) {
      return false;
    }
    String title = row.cell(name).text();
    boolean undated = row.cell(maturity).isMissing();
    boolean classed =
        Stream.of(type, assetClass, sector)
            .anyMatch(column -> CASH.matcher(key(row, column)).matches());
    // Some funds class their Treasury bills as cash.
    return (classed
            || FUND_NAME.matcher(title).find()
            || (undated && CASH_NAME.matcher(title).find()))
        && (undated || !isGovernment(row));
  }

  /** Returns a row's type, in a file whose types are known. */
  public InstrumentType of(Row row) {
    Cell cell = row.cell(type);
    if (!table.isPublished()) {
      for (InstrumentType ours : InstrumentType.values()) {
        if (ours.name().equalsIgnoreCase(cell.text())) {
          return ours;
        }
      }
    }
    for (Cell said : List.of(cell, row.cell(name))) {
      if (NOT_FIXED.matcher(said.text()).find()) {
        throw said.error("is linked to an index, and only fixed coupons are priced; leave it out");
      }
    }
    Cell stated =
        row.cell(type.asInFile()).isMissing() && assetClass.isPresent()
            ? row.cell(assetClass)
            : row.cell(type.asInFile());
    String word = stated.isMissing() ? "" : Words.key(stated.text());
    boolean general = GENERAL.matcher(word).matches();
    if (!type.fallback().isEmpty()
        && (general || row.cell(type.asInFile()).isMissing())
        && !word.equals("bond")) {
      InstrumentType set = Cell.ofOption("--set type", type.fallback()).word(InstrumentType.class);
      if (set == InstrumentType.BOND && isGovernment(row)) {
        table.warn(
            "some rows look like treasuries, which --set type=bond prices as bonds that can default");
      }
      return set;
    }
    if (SWAP.matcher(word).matches()) {
      return InstrumentType.CDS;
    }
    if (GOVERNMENT.matcher(word).matches()
        || ((general || CASH.matcher(word).matches()) && isGovernment(row))) {
      return explained(stated, InstrumentType.TREASURY);
    }
    if (CREDIT.matcher(word).matches()
        || (general && (holdsBonds || !(word.isEmpty() || word.startsWith("note"))))) {
      return explained(stated, InstrumentType.BOND);
    }
    if (general && table.isPublished()) {
      throw row.error(
          "may be a treasury or a bond that can default; say which with --set type=bond");
    }
    if (table.isPublished() && Words.nearest(word, List.of("treasury", "bond", "cds")).isEmpty()) {
      throw stated.error(
          "is no treasury, bond or cds; to give all rows one type, pass --column type= --set type=bond");
    }
    return stated.word(InstrumentType.class);
  }

  private boolean isGovernment(Row row) {
    return GOVERNMENT_NUMBER.matcher(row.cell(number).text()).matches()
        || GOVERNMENT_NAME.matcher(row.cell(name).text()).find()
        || key(row, sector).startsWith("treasur");
  }

  private InstrumentType explained(Cell stated, InstrumentType reading) {
    String word = Words.key(stated.text());
    boolean plain =
        word.equals(Words.of(reading)) || word.contains("treasur") || word.startsWith("corp");
    if (!plain && named.size() < MAX_WORDS_NAMED && named.add(word + reading)) {
      String rows =
          stated.isMissing()
              ? "rows with no type"
              : "rows of the kind " + Words.quote(stated.text());
      String where =
          !GENERAL.matcher(word).matches() && !stated.isMissing()
              ? ""
              : reading == InstrumentType.TREASURY
                  ? " where their name, sector or number says so"
                  : ", which can default; --set type=treasury overrules that";
      table.warn(rows + " are read as " + Words.of(reading) + where);
    }
    return reading;
  }

  private static String key(Row row, Column column) {
    return Words.key(row.cell(column).text());
  }
}
