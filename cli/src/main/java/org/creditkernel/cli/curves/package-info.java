/** The command {@code curves}: a model's curves by maturity, and their pictures. */
@NullMarked
package org.creditkernel.cli.curves;

import org.jspecify.annotations.NullMarked;
