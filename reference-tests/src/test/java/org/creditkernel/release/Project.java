package org.creditkernel.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The project's compiled classes, without its tests. */
final class Project {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final JavaClasses KERNEL = classesOf("kernel");
  static final JavaClasses PRODUCT = classesOf("kernel", "estimation", "cli");

  private Project() {}

  static JavaClasses classesOf(String... modules) {
    return new ClassFileImporter()
        .importPaths(
            Stream.of(modules).map(module -> ROOT.resolve(module + "/target/classes")).toList());
  }

  /** Returns the kernel's types that a user can name. */
  static Stream<JavaClass> publicTypes() {
    return KERNEL.stream().filter(Project::isPublic);
  }

  static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !isInternal(type)
        && type.getEnclosingClass().map(Project::isPublic).orElse(true);
  }

  static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("org\\.creditkernel\\..*\\binternal\\b.*");
  }
}
