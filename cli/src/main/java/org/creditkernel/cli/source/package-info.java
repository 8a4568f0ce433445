/**
 * A file as it comes, to its text: archives are unpacked within a limit, workbooks are told apart,
 * and bytes are decoded as they stream. Nothing here is thread-safe.
 */
@NullMarked
package org.creditkernel.cli.source;

import org.jspecify.annotations.NullMarked;
