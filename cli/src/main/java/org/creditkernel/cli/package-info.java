/**
 * The command line. Each feature has one package, which holds its command, its work and its
 * readers. They share {@code command}, which opens files through {@code table}, {@code json} and
 * {@code text} and writes through {@code terminal}, and they draw their pages with {@code report}.
 */
package org.creditkernel.cli;
