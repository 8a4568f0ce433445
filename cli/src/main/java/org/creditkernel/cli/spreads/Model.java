package org.creditkernel.cli.spreads;

import org.creditkernel.estimation.spreads.LikelihoodRatio;
import org.creditkernel.estimation.spreads.SpreadFit;
import org.jspecify.annotations.Nullable;

/**
 * A fit under the names that the outputs give it.
 *
 * @param key its name in JSON and CSV
 * @param title its name in the report
 * @param fit the fit
 * @param test its test against the next more general model, if it has one
 */
record Model(String key, String title, SpreadFit<?> fit, @Nullable LikelihoodRatio test) {}
