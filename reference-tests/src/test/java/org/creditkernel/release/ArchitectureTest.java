package org.creditkernel.release;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Lowest first. A package may use those before it. */
  private static final List<String> LAYERS =
      List.of(
          "internal",
          "simd",
          "special",
          "matrix",
          "model",
          "instrument",
          "pricing",
          "market",
          "simulation",
          "estimation",
          "cli");

  /** The methods of {@link Math} whose last bit may differ between JVMs and compilers. */
  private static final Set<String> UNREPRODUCIBLE =
      Set.of(
          "exp", "expm1", "log", "log1p", "log10", "pow", "cbrt", "hypot", "sin", "cos", "tan",
          "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.creditkernel." + layer + "..").toArray(String[]::new);
  }

  @Test
  void dependenciesPointDown() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(Project.PRODUCT);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(Project.PRODUCT);
    }
  }

  @Test
  void anInstrumentKnowsNoModel() {
    noClasses()
        .that()
        .resideInAPackage("org.creditkernel.instrument..")
        .should()
        .dependOnClassesThat(resideInAPackage("org.creditkernel.model.."))
        .check(Project.KERNEL);
  }

  @Test
  void onlySimdUsesTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.creditkernel.simd..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector..")
        .check(Project.PRODUCT);
  }

  @Test
  void theKernelDoesNoInputOutputOrLogging() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                "java.nio.file..",
                "java.nio.channels..",
                "java.net..",
                "java.util.logging..",
                "org.slf4j.."))
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.io\\.(File|Print|Console|Random).*|java\\.lang\\.(Process.*|System\\$Logger)")
        .check(Project.KERNEL);
  }

  @Test
  void theKernelStartsNoThreads() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.util\\.Timer|java\\.util\\.concurrent\\..*(Executor|ForkJoin|Future).*")
        .orShould()
        .accessTargetWhere(
            describe(
                "does more with a thread than name the current one",
                access ->
                    access.getTargetOwner().isAssignableTo(Thread.class)
                        && !access.getName().equals("currentThread")))
        .orShould()
        .callMethodWhere(
            describe(
                "is parallel",
                call ->
                    call.getTargetOwner().getPackageName().startsWith("java.")
                        && call.getName().startsWith("parallel")))
        .check(Project.KERNEL);
  }

  @Test
  void pricingCallsNothingWhoseBitsDependOnTheJvm() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("pricing") + 1)))
        .should()
        .accessTargetWhere(
            describe(
                "is a transcendental function of Math",
                access ->
                    access.getTargetOwner().isEquivalentTo(Math.class)
                        && UNREPRODUCIBLE.contains(access.getName())))
        .check(Project.KERNEL);
  }

  @Test
  void onlySimdCallsFmaWhichIsSlowWithoutTheInstruction() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.creditkernel.simd..")
        .should()
        .callMethod(Math.class, "fma", double.class, double.class, double.class)
        .check(Project.PRODUCT);
  }

  @Test
  void theGeneratorSharesNoCodeWithTheKernel() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(LAYERS))
        .check(Project.classesOf("reference-tests"));
  }

  @Test
  void everyPackageExplainsItself() {
    for (JavaClass type : Project.PRODUCT) {
      assertTrue(type.getPackage().tryGetPackageInfo().isPresent(), type.getPackageName());
    }
  }

  @Test
  void theModuleExportsEveryPackageButTheInternalOnes() throws IOException {
    try (InputStream file =
        Files.newInputStream(Project.ROOT.resolve("kernel/target/classes/module-info.class"))) {
      assertEquals(
          Project.publicTypes().map(JavaClass::getPackageName).distinct().sorted().toList(),
          ModuleDescriptor.read(file).exports().stream()
              .filter(export -> !export.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .distinct()
              .sorted()
              .toList());
    }
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    List<String> leaks =
        Project.publicTypes()
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(
                unit ->
                    unit.getModifiers().contains(JavaModifier.PUBLIC) && namesInternalType(unit))
            .map(JavaMember::getFullName)
            .toList();
    assertEquals(List.of(), leaks);
  }

  private static boolean namesInternalType(JavaCodeUnit unit) {
    return unit.getAllInvolvedRawTypes().stream().anyMatch(Project::isInternal);
  }
}
