package org.creditkernel.estimation.spreads;

import java.io.Serializable;

/** A law for the next day's spread, given today's. {@link SpreadSimulation} runs one forward. */
public sealed interface SpreadProcess extends Serializable
    permits Ckls, OrnsteinUhlenbeck, JumpProcess {
  /**
   * {@return the years in which the expected distance from the long-run level halves (of the log
   * spread, for a {@link JumpProcess}), or infinity if the process does not revert}
   */
  double halfLife();

  /**
   * {@return the spread, in percent, to which the process reverts, or NaN if it does not} For a
   * {@link JumpProcess} this is the geometric mean in the long run.
   */
  double longRunLevel();
}
