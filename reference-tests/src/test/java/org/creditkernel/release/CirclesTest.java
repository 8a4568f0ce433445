package org.creditkernel.release;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * No package and no class depends on itself through others, so each can be read after those it
 * uses.
 */
class CirclesTest {
  /**
   * Each circle that is allowed, as a pattern of the classes that count as one, with its reason.
   */
  private static final Map<String, String> ALLOWED =
      Map.of(
          "instrument\\.(Instrument|Legs|Claim)",
          "an instrument resolves into legs of claims, which are instruments in the released API",
          "simd\\.internal\\..*",
          "each interface of loops chooses between its back ends, which implement it",
          "cli\\.table\\.(FormatOptions|DelimitedText|Workbook)",
          "the options of a file's format choose its reader, which reads them");

  @Test
  void packagesFormNoCircle() {
    slices().matching("org.creditkernel.(**)").should().beFreeOfCycles().check(Project.PRODUCT);
  }

  @Test
  void classesFormNoCircleButThoseListed() {
    slices().assignedFrom(new TopLevelClasses()).should().beFreeOfCycles().check(Project.PRODUCT);
  }

  private static final class TopLevelClasses implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getName().replaceFirst("^org\\.creditkernel\\.", "").split("\\$", 2)[0];
      return SliceIdentifier.of(
          ALLOWED.keySet().stream().filter(name::matches).findAny().map(ALLOWED::get).orElse(name));
    }

    @Override
    public String getDescription() {
      return "top-level classes";
    }
  }
}
