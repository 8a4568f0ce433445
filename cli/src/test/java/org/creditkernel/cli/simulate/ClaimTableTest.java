package org.creditkernel.cli.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;

class ClaimTableTest {
  private static Run simulate(String claims) {
    return Run.withInput(
            claims, "simulate", "claims", Run.example("lando.json"), "-", "--paths", 2000)
        .succeeded();
  }

  @Test
  void aRowStartsInItsOwnRatingAndState() {
    Run claim = simulate("maturity,payoff,rating,r\n5,1,B,0.08\n");
    Run bond =
        Run.withInput(
            "type,maturity,rating,r\nbond,5,B,0.08\n", "price", Run.example("lando.json"), "-");
    assertEquals(
        bond.numbers("price")[0],
        claim.numbers("price")[0],
        4 * claim.numbers("standard_error")[0] + 1e-9);
  }

  @Test
  void aFlowThatJumpsDrawsAWarningAboutTheStep() {
    Run run = simulate("maturity,flow\n2,t<0.04\n");
    assertTrue(run.err().contains("raise --steps-per-year"), run.err());
  }
}
