/**
 * The JSON file that defines a model.
 *
 * <p>Its core is a factor model: {@code factors}, {@code rate}, {@code hazard} and {@code
 * correlations}. A section builds another model on that core: {@code ratings} or {@code black_cox}
 * replaces the way default happens, and {@code curves} then fits the result to the market. Each
 * section has a class of its own, which {@link org.creditkernel.cli.modelfile.ModelFile} calls.
 */
@NullMarked
package org.creditkernel.cli.modelfile;

import org.jspecify.annotations.NullMarked;
