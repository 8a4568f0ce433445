/**
 * Files of rows and columns as people save them: tables under a header, bare rows, matrices and
 * dated panels. Nothing here is thread-safe.
 */
@NullMarked
package org.creditkernel.cli.table;

import org.jspecify.annotations.NullMarked;
