package org.creditkernel.cli.merton;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;

class MertonCommandTest {
  private static final String HEADER = "assets,sigma,face,maturity,rate,barrier\n";

  @Test
  void theEquityIsTheBlackScholesCall() {
    Run run = Run.withInput(HEADER + "100,20%,100,1Y,0.05,\n", "merton", "-");
    assertEquals(10.450583572185565, run.numbers("equity")[0], 1e-13);
    assertEquals(Double.NaN, run.numbers("first_passage_probability")[0]);
  }

  @Test
  void assetsAreInferredFromTheEquity() {
    assertEquals(12.40, Run.of("merton", Run.example("firms.csv")).numbers("assets")[3], 0.005);
  }

  @Test
  void priceTakesABlackCoxFirm() {
    Run price =
        Run.withInput(
            "type,maturity,assets\nbond,5,80\n", "price", Run.example("black-cox.json"), "-");
    // The example's payout of 0.02 leaves its assets the drift that a rate of 0.02 would.
    Run merton = Run.withInput(HEADER + "80,0.2,50,5,0.02,50\n", "merton", "-");
    assertEquals(
        Math.exp(-0.2) * (1 - merton.numbers("first_passage_probability")[0]),
        price.numbers("price")[0],
        1e-15);
    Run.withInput(
            "type,maturity,recovery,recovery_of\nbond,5,0.4,market\n",
            "price",
            Run.example("black-cox.json"),
            "-")
        .refused("row 2", "recovery of market value");
  }

  @Test
  void badRowsAreRefusedByCause() {
    Run.withInput(HEADER + "100,20,90,1,0.05,\n", "merton", "-").refused("row 2", "percentage");
    Run.withInput(HEADER + ",,90,1,0.05,\n", "merton", "-").refused("either assets and sigma");
    Run.withInput(HEADER + "100,0.2,90,1,0.05,120\n", "merton", "-").refused("already defaulted");
  }
}
