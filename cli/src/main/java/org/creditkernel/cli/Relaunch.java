package org.creditkernel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts {@code java -jar} on the vector path. A manifest cannot add an incubating module, so a JVM
 * that lacks it starts a second one. {@code -Dcreditkernel.relaunch=false} prevents that.
 */
final class Relaunch {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String NOTICE = "WARNING: Using incubator modules: " + VECTOR_MODULE;
  private static final String INTERACTIVE = "creditkernel.interactive";

  private Relaunch() {}

  /** Returns whether standard error is a terminal; only whoever started this JVM can be sure. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17 and 25.
  static boolean isInteractive() {
    String told = System.getProperty(INTERACTIVE);
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  /** Returns only if this JVM is the one to do the work. */
  static void exitThroughVectorJvmIfNeeded(Class<?> main, String[] args)
      throws InterruptedException {
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()
        || "false".equals(System.getProperty("creditkernel.relaunch"))
        || ModuleFinder.ofSystem().find(VECTOR_MODULE).isEmpty()) {
      return;
    }
    Process child;
    try {
      child = builder(main, args).start();
    } catch (IOException e) {
      System.err.println("warning: staying on the scalar back end: " + e.getMessage());
      return;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    try (InputStream messages = child.getErrorStream()) {
      forwardWithoutNotice(messages);
    } catch (IOException e) {
      System.err.println("warning: messages were lost: " + e.getMessage());
    }
    System.exit(child.waitFor());
  }

  private static ProcessBuilder builder(Class<?> main, String[] args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "--add-modules",
            VECTOR_MODULE,
            "-Dcreditkernel.relaunch=false",
            "-D" + INTERACTIVE + "=" + isInteractive(),
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command).inheritIO().redirectError(ProcessBuilder.Redirect.PIPE);
    // Their options are among this JVM's arguments already.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }

  private static void forwardWithoutNotice(InputStream messages) throws IOException {
    StringBuilder line = new StringBuilder();
    int b;
    do {
      b = messages.read();
      if (b >= 0) {
        line.append((char) b);
      }
      boolean notice = line.indexOf(NOTICE) == 0;
      if (b < 0 || b == '\n' || (b == '\r' && !notice)) {
        System.err.writeBytes((notice ? "" : line.toString()).getBytes(ISO_8859_1));
        System.err.flush();
        line.setLength(0);
      }
    } while (b >= 0);
  }
}
