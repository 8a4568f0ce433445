package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.estimation.calibration.Parameter.Role;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/**
 * Maps the free parameters to a box in which the model's constraints hold. Immutable.
 *
 * <p>Prices pin down the pricing speed kappa + lambda and the pricing drift kappa·theta − lambda0,
 * while kappa and theta themselves are known only loosely. So the axes are those two, which turns a
 * narrow curved valley into a straight one.
 */
final class Coordinates {
  static final double NOISE_FLOOR = 1e-4;
  private static final int PER_FACTOR = 5;
  private static final double STEP = 1e-6;

  final List<Parameter> parameters;
  final List<SearchAxis> axes = new ArrayList<>();

  /** The axis of each parameter, or −1 if it is held. Noises may share one. */
  final int[] axisOf;

  private final FactorModel template;
  private final Observations sample;
  private final PartialCorrelations correlations;

  Coordinates(
      FactorModel template, Observations sample, List<Parameter> parameters, boolean sharedNoise) {
    this.template = template;
    this.sample = sample;
    this.parameters = parameters;
    correlations = new PartialCorrelations(template, sample, parameters);
    axisOf = new int[parameters.size()];
    boolean hasNoise = false;
    for (int p = 0; p < axisOf.length; p++) {
      Parameter parameter = parameters.get(p);
      if (parameter.free() && !(sharedNoise && hasNoise)) {
        axes.add(axis(p));
        hasNoise = parameter.role() == Role.NOISE;
      }
      axisOf[p] = parameter.free() ? axes.size() - 1 : -1;
    }
  }

  private SearchAxis axis(int p) {
    Parameter parameter = parameters.get(p);
    String name = parameter.name();
    return switch (parameter.role()) {
      case KAPPA ->
          new SearchAxis(name, 1e-3, 100, 0, !isFree(p + 3) || !(isFree(p + 1) || isFree(p + 4)));
      case THETA ->
          isFree(p + 3) ? meanAxis(parameter) : driftAxis(parameter, parameters.get(p + 3).value());
      case SIGMA -> {
        double size = sample.sizes[parameter.first()];
        double typical = process(parameter) == Diffusion.VASICEK ? size : Math.sqrt(size);
        yield new SearchAxis(name, 1e-3 * typical, 100 * typical, 0, true);
      }
      case LAMBDA ->
          new SearchAxis(
              "the pricing speed kappa + lambda of " + parameter.key(), -10, 100, 0.2, true);
      case LAMBDA0 -> driftAxis(parameter, 0);
      case RATE, HAZARD -> {
        double term = parameter.first() < 0 ? 1 : Math.max(sample.sizes[parameter.first()], 1e-6);
        double scale = sample.quotes.level() * (parameter.key().startsWith("1/") ? term : 1 / term);
        yield new SearchAxis(name, -1e3 * scale, 1e3 * scale, scale, true);
      }
      case CORRELATION -> new SearchAxis("the partial " + name, -0.999, 0.999, 0.5, true);
      case NOISE -> new SearchAxis(name, NOISE_FLOOR, 10, 0, false);
    };
  }

  private SearchAxis meanAxis(Parameter theta) {
    double size = sample.sizes[theta.first()];
    if (isInverted(theta.first())) {
      return new SearchAxis(
          "kappa*theta - sigma^2/2 of " + theta.key(), 1e-6 * size, 1e4 * size, 0.1 * size, false);
    }
    return process(theta) == Diffusion.VASICEK
        ? new SearchAxis(theta.name(), -1e4 * size, 1e4 * size, size, false)
        : new SearchAxis(theta.name(), 1e-4 * size, 1e4 * size, 0, false);
  }

  private SearchAxis driftAxis(Parameter parameter, double heldLambda0) {
    double size = sample.sizes[parameter.first()];
    String meaning = "the pricing drift kappa*theta - lambda0 of " + parameter.key();
    if (process(parameter) == Diffusion.VASICEK) {
      return new SearchAxis(meaning, -1e4 * size, 1e4 * size, 0.1 * size, true);
    }
    double least = Math.max(0, -heldLambda0) + 1e-6 * size;
    return new SearchAxis(
        isInverted(parameter.first()) ? meaning + " less sigma^2/2" : meaning,
        least,
        least + 1e4 * size,
        0.1 * size,
        true);
  }

  private Diffusion process(Parameter parameter) {
    return template.factors().get(parameter.first()).process();
  }

  private boolean isInverted(int factor) {
    return template.lowest(factor) > 0;
  }

  private boolean isFree(int p) {
    return parameters.get(p).free();
  }

  /** A term 1/x needs a drift above sigma²/2, under both measures. */
  private double leastDrift(int at, double sigma) {
    return isInverted(parameters.get(at).first()) ? sigma * sigma / 2 : 0;
  }

  private boolean hasExcessAxis(int at) {
    return isFree(at + 1) && isFree(at + 4) && isInverted(parameters.get(at).first());
  }

  /** Returns the point of the box that is nearest to these values of the parameters. */
  double[] point(double[] values) {
    double[] along = values.clone();
    for (int at = 0; at < PER_FACTOR * sample.hidden.length; at += PER_FACTOR) {
      along[at + 3] = values[at] + values[at + 3];
      if (hasExcessAxis(at)) {
        along[at + 1] = values[at] * values[at + 1] - leastDrift(at, values[at + 2]);
      }
      along[isFree(at + 4) ? at + 4 : at + 1] =
          values[at] * values[at + 1] - values[at + 4] - leastDrift(at, values[at + 2]);
    }
    correlations.convert(along, false);
    double[] point = new double[axes.size()];
    for (int p = 0; p < along.length; p++) {
      if (axisOf[p] >= 0) {
        point[axisOf[p]] = axes.get(axisOf[p]).position(along[p]);
      }
    }
    return point;
  }

  /** Returns the values of all the parameters at a point. */
  double[] values(double[] point) {
    double[] values = new double[axisOf.length];
    for (int p = 0; p < values.length; p++) {
      values[p] =
          isFree(p) ? axes.get(axisOf[p]).value(point[axisOf[p]]) : parameters.get(p).value();
    }
    for (int at = 0; at < PER_FACTOR * sample.hidden.length; at += PER_FACTOR) {
      double kappa = values[at];
      double least = leastDrift(at, values[at + 2]);
      if (isFree(at + 3)) {
        values[at + 3] -= kappa;
      }
      if (hasExcessAxis(at)) {
        values[at + 1] = (values[at + 1] + least) / kappa;
      }
      if (isFree(at + 4)) {
        values[at + 4] = kappa * values[at + 1] - (values[at + 4] + least);
      } else if (isFree(at + 1)) {
        values[at + 1] = (values[at + 1] + least + values[at + 4]) / kappa;
      }
    }
    correlations.convert(values, true);
    return values;
  }

  /** Builds the model, which throws {@link IllegalArgumentException} if held values forbid it. */
  FactorModel model(double[] values) {
    FactorModel.Builder builder = template.toBuilder();
    for (int p = 0; p < values.length; p++) {
      Parameter parameter = parameters.get(p);
      switch (parameter.role()) {
        case KAPPA -> {
          Factor old = template.factors().get(parameter.first());
          builder.factor(
              new Factor(
                  old.name(),
                  old.process(),
                  values[p],
                  values[p + 1],
                  values[p + 2],
                  old.value(),
                  values[p + 3],
                  values[p + 4]));
        }
        case RATE -> builder.rate(parameter.key(), values[p]);
        case HAZARD -> builder.hazard(parameter.key(), values[p]);
        case CORRELATION ->
            builder.correlation(
                template.factorNames().get(parameter.first()),
                template.factorNames().get(parameter.second()),
                values[p]);
        default -> {}
      }
    }
    return builder.build();
  }

  /** Returns the step of a finite difference: forward, unless that would leave the box. */
  double differenceStep(double[] point, int axis) {
    return point[axis] + STEP > axes.get(axis).high() ? -STEP : STEP;
  }

  double[] noise(double[] values) {
    return Arrays.copyOfRange(values, values.length - sample.columns(), values.length);
  }
}
