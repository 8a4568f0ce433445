package org.creditkernel.estimation.calibration;

import org.creditkernel.estimation.calibration.Likelihood.Trial;

/** A point of the search, with its derivatives. */
record ScoredTrial(Trial trial, LikelihoodScore score) {
  double logLikelihood() {
    return trial.logLikelihood;
  }
}
