/**
 * The command line. {@link org.creditkernel.cli.Main} finds a command in {@code command} by its
 * name; commands read and write through {@code io}, and draw their pages with {@code report}.
 */
package org.creditkernel.cli;
