/**
 * The command {@code risk}. {@code BookFile} reads the trades into a {@code Desk}, which holds the
 * day's market and the kernel's book. {@code RiskTable} gives their figures, {@code Scenario} the
 * profit and loss under other markets, and {@code RiskReport} draws both.
 */
@NullMarked
package org.creditkernel.cli.risk;

import org.jspecify.annotations.NullMarked;
