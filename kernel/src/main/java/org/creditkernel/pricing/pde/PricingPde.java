package org.creditkernel.pricing.pde;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;
import org.jspecify.annotations.Nullable;

/**
 * The pricing equation of a one-factor diffusion with default, and of ratings on top of it, solved
 * to second order in both the factor and time. Immutable, and thread-safe if its functions are.
 *
 * <pre>{@code
 * PricingPde pde = PricingPde.builder()
 *     .drift((t, x) -> 0.3 * (0.04 - x))
 *     .volatility((t, x) -> 0.8 * Math.pow(x, 1.5))
 *     .rate((t, x) -> x)
 *     .hazard((t, x) -> 0.01 + 4 * x * x)
 *     .grid(Grid.concentrated(0, 5, 0.04, 0.02, 400))
 *     .build();
 * double price = pde.solve(Cds.of(5, 0.01, 0.4)).value(0.03);
 * }</pre>
 *
 * <p>Solving throws {@link IllegalArgumentException} where a function is not finite on the grid, a
 * scale is negative, a value overflows, or steps × nodes × ratings² exceeds 5e9.
 */
public final class PricingPde {
  /** The number of steps unless set, and of intervals in a model's own grid. */
  public static final int DEFAULT_SIZE = 400;

  /** The most nodes times the square of the number of ratings: some 250 MB of matrix. */
  private static final int MAX_ENTRIES = 5_000_000;

  private final PdeCoefficients coefficients;
  private final double[] breakpoints;
  private final Grid grid;
  private final int steps;
  private final int today;

  private PricingPde(Builder builder, Grid grid) {
    coefficients =
        new PdeCoefficients(
            builder.drift,
            builder.volatility,
            builder.rate,
            builder.hazard,
            builder.generator,
            builder.scale);
    breakpoints = builder.breakpoints;
    this.grid = grid;
    steps = builder.steps;
    today = builder.today;
    int ratings = coefficients.ratings();
    Checks.between(
        "the number of intervals for " + ratings + " ratings",
        grid.intervals(),
        0,
        Math.floorDiv(MAX_ENTRIES, ratings * ratings));
  }

  /** {@return a builder in which every coefficient is 0, and the grid is still to be set} */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * {@return a builder that holds a model's coefficients and a grid that suits it}
   *
   * @param model a {@link FactorModel} or a {@link RatingModel}, with at most one factor
   * @param horizon the latest date of the claims to be solved for, from 0 to 10,000 years
   * @param intervals the size of the {@link Grid}, an even number from 20 to 100,000
   * @throws IllegalArgumentException for any other model, or a number out of range
   */
  public static Builder builder(CreditModel model, double horizon, int intervals) {
    Checks.between("the horizon", horizon, 0, Claim.MAX_YEARS);
    CreditModel core = model instanceof RatingModel rated ? rated.rates() : model;
    if (!(core instanceof FactorModel factors)) {
      throw new IllegalArgumentException(
          "the pricing PDE takes a factor model or a rating model, not "
              + core.getClass().getSimpleName());
    }
    FactorDynamics dynamics = new FactorDynamics(factors);
    boolean inverted = !factors.factors().isEmpty() && model.lowest(0) > 0;
    Builder builder =
        builder()
            .drift(dynamics.drift())
            .volatility(dynamics.volatility())
            .rate(dynamics.sum(factors.rateLoadings()))
            .hazard(dynamics.sum(factors.hazardLoadings()))
            .grid(dynamics.grid(horizon, inverted, intervals));
    if (model instanceof RatingModel rated) {
      builder.ratings(rated.generator(), rated.rating());
      builder.scale(dynamics.sum(Loadings.of("scale", rated.scale(), factors.factors())));
    }
    return builder;
  }

  /** {@return the values of the factor at which the equation is solved} */
  public Grid grid() {
    return grid;
  }

  /**
   * {@return an instrument's price today, in every state}
   *
   * @param instrument a bond is priced dirty, and a CDS for the buyer of protection
   * @throws IllegalArgumentException for the reasons that the class gives
   */
  public PdeSolution solve(Instrument instrument) {
    return solve(PdeClaim.of(instrument.legs()), 0);
  }

  /**
   * {@return a claim's value today, in every state}
   *
   * @param claim the amounts to be valued
   * @throws IllegalArgumentException for the reasons that the class gives
   */
  public PdeSolution solve(PdeClaim claim) {
    return solve(claim, 0);
  }

  /**
   * {@return the value at a later time, given no default by then, of what a claim pays at that time
   * and after} It can be the payoff of another claim, such as an option on a bond.
   *
   * @param claim the amounts to be valued
   * @param time years from today, from 0 to 10,000
   * @throws IllegalArgumentException for a time out of range, or the reasons that the class gives
   */
  public PdeSolution solve(PdeClaim claim, double time) {
    return solve(List.of(claim), Checks.between("the time", time, 0, Claim.MAX_YEARS));
  }

  private PdeSolution solve(List<PdeClaim> claims, double time) {
    int half = (steps + 1) / 2;
    Profile fine = new Rollback(coefficients, breakpoints, grid, half, 2).of(claims, time);
    Grid halved = grid.halved();
    Profile coarse = new Rollback(coefficients, breakpoints, halved, half, 1).of(claims, time);
    double last =
        claims.stream()
            .flatMapToDouble(claim -> Arrays.stream(Rollback.dates(claim, time)))
            .max()
            .orElse(time);
    int fifth = halved.intervals() / 5;
    Grid inner =
        halved.trimmed(
            canCross(grid.node(0), -1, time, last) ? fifth : 0,
            canCross(grid.node(grid.intervals()), 1, time, last) ? fifth : 0);
    Profile trimmed = new Rollback(coefficients, breakpoints, inner, half, 1).of(claims, time);
    return new PdeSolution(fine, coarse, trimmed, today);
  }

  /** The factor stays inside an end at which it has no volatility and no outward drift. */
  private boolean canCross(double end, int outward, double from, double to) {
    for (int i = 0; i < steps; i++) {
      double t = from + (i + 0.5) * (to - from) / steps;
      if (coefficients.volatility().at(t, end) != 0
          || coefficients.drift().at(t, end) * outward > 0) {
        return true;
      }
    }
    return false;
  }

  /** Collects an equation's parts, all under the pricing measure. Not thread-safe. */
  public static final class Builder {
    private StateFunction drift = (t, x) -> 0;
    private StateFunction volatility = (t, x) -> 0;
    private StateFunction rate = (t, x) -> 0;
    private StateFunction hazard = (t, x) -> 0;
    private @Nullable RatingGenerator generator;
    private RatingFunction scale = (rating, t, x) -> 1;
    private boolean scaled;
    private int today;
    private double[] breakpoints = {};
    private @Nullable Grid grid;
    private int steps = DEFAULT_SIZE;

    private Builder() {}

    /**
     * Sets the factor's drift.
     *
     * @param drift the coefficient of dt, per year
     * @return this builder
     */
    public Builder drift(StateFunction drift) {
      this.drift = Objects.requireNonNull(drift);
      return this;
    }

    /**
     * Sets the factor's volatility.
     *
     * @param volatility the coefficient of dW, per root of a year
     * @return this builder
     */
    public Builder volatility(StateFunction volatility) {
      this.volatility = Objects.requireNonNull(volatility);
      return this;
    }

    /**
     * Sets the short rate.
     *
     * @param rate a continuously compounded decimal a year
     * @return this builder
     */
    public Builder rate(StateFunction rate) {
      this.rate = Objects.requireNonNull(rate);
      return this;
    }

    /**
     * Sets the default intensity. With ratings, it adds to that of each.
     *
     * @param hazard defaults a year
     * @return this builder
     */
    public Builder hazard(StateFunction hazard) {
      this.hazard = Objects.requireNonNull(hazard);
      return this;
    }

    /**
     * Lets the firm migrate among ratings.
     *
     * @param generator the intensities of migration and of default, per year
     * @param today the name of the firm's rating now
     * @return this builder
     * @throws IllegalArgumentException if the generator has no such rating
     */
    public Builder ratings(RatingGenerator generator, String today) {
      this.today = generator.indexOf(today);
      this.generator = generator;
      return this;
    }

    /**
     * Multiplies the generator by a function, in place of 1.
     *
     * @param scale nowhere negative on the grid
     * @return this builder
     */
    public Builder scale(StateFunction scale) {
      return scale(PdeCoefficients.anyRating(scale));
    }

    /**
     * Multiplies each rating's row of the generator by its own function.
     *
     * @param scale nowhere negative on the grid
     * @return this builder
     */
    public Builder scale(RatingFunction scale) {
      this.scale = Objects.requireNonNull(scale);
      scaled = true;
      return this;
    }

    /**
     * Names the times at which a coefficient jumps, so that no step straddles one.
     *
     * @param times up to 20,000, in any order, from 0 to 10,000 years; they replace any given
     *     before
     * @return this builder
     * @throws IllegalArgumentException past those limits
     */
    public Builder breakpoints(double... times) {
      Checks.between("the number of breakpoints", times.length, 0, PdeClaim.MAX_PARTS);
      breakpoints =
          Arrays.stream(times)
              .map(t -> Checks.between("a breakpoint", t, 0, Claim.MAX_YEARS))
              .toArray();
      return this;
    }

    /**
     * Sets the values of the factor at which to solve.
     *
     * @param grid it must hold every value that the solution will be asked about
     * @return this builder
     */
    public Builder grid(Grid grid) {
      this.grid = Objects.requireNonNull(grid);
      return this;
    }

    /**
     * Sets the number of steps over a claim's life. Each stretch between two of its dates takes its
     * share, rounded up to an even number.
     *
     * @param steps from 2 to 1,000,000
     * @return this builder
     * @throws IllegalArgumentException for a number out of range
     */
    public Builder steps(int steps) {
      Checks.between("the number of steps", steps, 2, 1_000_000);
      this.steps = steps;
      return this;
    }

    /**
     * {@return the equation}
     *
     * @throws IllegalArgumentException with no grid, a scale without ratings, or more than 5
     *     million intervals × ratings²
     */
    public PricingPde build() {
      if (grid == null) {
        throw new IllegalArgumentException("the pricing PDE needs a grid");
      }
      if (scaled && generator == null) {
        throw new IllegalArgumentException("a scale needs ratings, whose generator it multiplies");
      }
      return new PricingPde(this, grid);
    }
  }
}
