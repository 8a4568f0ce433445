package org.creditkernel.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.creditkernel.reference.Fork;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every sh and java block of the manual, in order, in a stand-in for the project's root. This
 * test is part of a Maven build, and must not start another: so there {@code mvn} does nothing, and
 * {@code ./creditkernel} runs the classes just built.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  private static final String JAR = "cli/target/creditkernel.jar";
  private static final String OPTIONS = "--add-modules=jdk.incubator.vector -XX:+UseSerialGC";
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)[^)]*\\)");

  @TempDir static Path root;

  @BeforeAll
  static void layOutRoot() throws IOException {
    try (Stream<Path> files = Files.walk(Project.ROOT.resolve("docs"))) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(Project.ROOT.relativize(file)));
      }
    }
    if (Files.exists(Project.ROOT.resolve(JAR))) {
      Files.createDirectories(root.resolve(JAR).getParent());
      Files.copy(Project.ROOT.resolve(JAR), root.resolve(JAR));
    }
    script(
        "creditkernel",
        "exec java " + OPTIONS + " $JAVA_OPTS -cp \"$TESTED\" org.creditkernel.cli.Main \"$@\"");
    script("bin/mvn", "true");
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  static List<CodeBlock> blocks() throws IOException {
    List<CodeBlock> blocks = new ArrayList<>();
    for (Path page : pages()) {
      blocks.addAll(CodeBlock.in(page));
    }
    return blocks;
  }

  static Stream<CodeBlock> runnable() throws IOException {
    return blocks().stream().filter(block -> block.language().matches("sh|java"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runnable")
  void aBlockRuns(CodeBlock block) throws Exception {
    assumeTrue(!block.code().contains(JAR) || Files.exists(root.resolve(JAR)), "not yet packaged");
    String script = block.language().equals("sh") ? block.code() : compile(block);
    // As in a fresh clone, where a block cannot count on another page to have made target/.
    Path target = root.resolve("target");
    if (Files.exists(target) && !Files.exists(target.resolve(block.page() + ".ran"))) {
      Files.move(target, Files.createTempDirectory(root, "earlier").resolve("target"));
    }
    ProcessBuilder shell = new ProcessBuilder("bash", "-ec", script).directory(root.toFile());
    shell.environment().put("TESTED", Fork.CLASS_PATH);
    shell
        .environment()
        .merge(
            "PATH",
            root.resolve("bin") + File.pathSeparator + Fork.JAVA.getParent(),
            (old, first) -> first + File.pathSeparator + old);
    String output = Fork.output(shell);
    assertFalse(output.contains("Exception in thread"), output);
    if (Files.exists(target)) {
      Files.writeString(target.resolve(block.page() + ".ran"), "");
    }
  }

  @Test
  void noCommandHidesUnderAnotherLabel() throws IOException {
    assertEquals(
        List.of(),
        blocks().stream()
            .filter(block -> block.language().matches("bash|shell|console|zsh"))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    LINK.matcher(prose)
        .results()
        .forEach(
            link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1)));
  }

  /** Compiles the block as the body of a method, and returns the command that runs it. */
  private static String compile(CodeBlock block) throws IOException {
    Stream<String> packages =
        Stream.concat(
            Stream.of(
                "java.nio.file", "java.time", "java.util", "java.util.stream", "org.ejml.data"),
            Project.PRODUCT.stream()
                .filter(Project::isPublic)
                .map(JavaClass::getPackageName)
                .filter(name -> !name.startsWith("org.creditkernel.cli")));
    String imports =
        packages.distinct().map(name -> "import " + name + ".*;").collect(Collectors.joining());
    imports += importsOfOwnPackage(block);
    String ownImports =
        block
            .code()
            .lines()
            .filter(line -> line.startsWith("import "))
            .collect(Collectors.joining("\n"));
    String body = block.code().replaceAll("(?m)^import .*", "");
    Path source = Files.createTempDirectory(root, "block").resolve("Example.java");
    Files.writeString(
        source,
        imports
            + ownImports
            + "\nclass Example { public static void main(String[] commandLine) throws Exception {\n"
            + body
            + "\n}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                Fork.CLASS_PATH,
                source.toString());
    assertEquals(0, status, messages::toString);
    return "java -ea " + OPTIONS + " -cp \"$TESTED:" + source.getParent() + "\" Example";
  }

  /** Where two packages share a class's name, the page named after one of them means that one's. */
  private static String importsOfOwnPackage(CodeBlock block) {
    String subject = "." + block.page().replace(".md", "");
    return Project.PRODUCT.stream()
        .filter(type -> Project.isPublic(type) && type.isTopLevelClass())
        .filter(
            type ->
                type.getPackageName().endsWith(subject) && !type.getPackageName().contains(".cli."))
        .map(type -> "import " + type.getName() + ";")
        .collect(Collectors.joining());
  }

  private static void script(String name, String line) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + line + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }
}
