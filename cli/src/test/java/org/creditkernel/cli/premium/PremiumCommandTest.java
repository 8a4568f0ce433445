package org.creditkernel.cli.premium;

import java.nio.file.Path;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;

class PremiumCommandTest {
  @Test
  void aBadOptionIsNamed() {
    Path model = Run.example("premium.json");
    Run.of("premium", model, "--maturities=5Y,1e12").refused("--maturities", "10000 years");
    Run.of("premium", model, "--recovery=40").refused("--recovery", "40%");
    Run.of("premium", model, "--recovery=40%").succeeded();
  }
}
