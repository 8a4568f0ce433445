package org.creditkernel.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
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
 * {@code ./creditkernel} and the jar run the classes just built. An {@code output} block holds what
 * the block before it prints to standard output, as {@link ShownOutput} compares them. {@code
 * -Dmanual.page=REGEX} runs only the pages whose names match, such as {@code pricing}.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  private static final String JAR = "cli/target/creditkernel.jar";

  /** Runs this short spend most of their time in the C2 compiler, and no result depends on it. */
  private static final String OPTIONS =
      "--add-modules=jdk.incubator.vector -XX:+UseSerialGC -XX:TieredStopAtLevel=1";

  private static final String PAGES = "(" + System.getProperty("manual.page", ".*") + ")\\.md";
  private static final Pattern LINK =
      Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)[^)]*\\)");

  @TempDir static Path root;

  @BeforeAll
  static void layOutRoot() throws IOException {
    try (Stream<Path> files = Files.walk(Project.ROOT.resolve("docs"))) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(Project.ROOT.relativize(file)));
      }
    }
    writeJar();
    script(
        "creditkernel",
        "exec java " + OPTIONS + " $JAVA_OPTS -cp \"$TESTED\" org.creditkernel.cli.Main \"$@\"");
    script("bin/mvn", "true");
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.getFileName().toString().matches(PAGES))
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
    return blocks().stream().filter(CodeBlock::isRunnable);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runnable")
  void aBlockRuns(CodeBlock block) throws Exception {
    String script = block.language().equals("sh") ? block.code() : compile(block);
    // As in a fresh clone, where a block cannot count on another page to have made target/.
    Path target = root.resolve("target");
    if (Files.exists(target) && !Files.exists(target.resolve(block.page() + ".ran"))) {
      Files.move(target, Files.createTempDirectory(root, "earlier").resolve("target"));
    }
    Path standardOutput = Files.createTempFile(root, "printed", ".txt");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-ec", "exec >\"$PRINTED\"\n" + script).directory(root.toFile());
    shell.environment().put("PRINTED", standardOutput.toString());
    shell.environment().put("TESTED", Fork.CLASS_PATH);
    shell
        .environment()
        .merge(
            "PATH",
            root.resolve("bin") + File.pathSeparator + Fork.JAVA.getParent(),
            (old, first) -> first + File.pathSeparator + old);
    String messages = Fork.output(shell);
    assertFalse(messages.contains("Exception in thread"), messages);
    if (Files.exists(target)) {
      Files.writeString(target.resolve(block.page() + ".ran"), "");
    }
    if (block.output().isPresent()) {
      String printed = Files.readString(standardOutput);
      assertTrue(
          ShownOutput.matches(block.output().get(), printed),
          () ->
              block + " printed:\n" + printed.lines().limit(60).collect(Collectors.joining("\n")));
    }
  }

  @Test
  void noCommandOrOutputGoesUnchecked() throws IOException {
    assertEquals(
        List.of(),
        blocks().stream()
            .filter(block -> block.language().matches("bash|shell|console|zsh|output"))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(file), link.group());
      assertTrue(link.group(2).isEmpty() || anchors(file).contains(link.group(2)), link.group());
    }
  }

  /** Returns the names by which GitHub links to a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                    .replace(' ', '-'))
        .toList();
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

  /** A jar that only names the class path, since tests may run before the real one is packaged. */
  private static void writeJar() throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, "org.creditkernel.cli.Main");
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(Fork.CLASS_PATH.split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Files.createDirectories(root.resolve(JAR).getParent());
    new JarOutputStream(Files.newOutputStream(root.resolve(JAR)), manifest).close();
  }

  private static void script(String name, String line) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + line + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }
}
