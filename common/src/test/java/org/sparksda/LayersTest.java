package org.sparksda;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> LOWEST_FIRST =
      List.of(
          "base",
          "text",
          "linalg",
          "design",
          "linear",
          "lasso",
          "precision",
          "filter",
          "twin",
          "method",
          "simulation",
          "samples",
          "store",
          "prepare",
          "checks",
          "result",
          "blocks",
          "screen");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.sparksda");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    List<String> packages =
        LOWEST_FIRST.stream().map(name -> "org.sparksda." + name + "..").toList();
    for (int layer = 0; layer + 1 < packages.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(layer + 1, packages.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void linalgIsTheOnlyDoorToTheNumericalLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sparksda.linalg..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.ludovic..", "org.netlib..", "breeze..")
        .check(CLASSES);
  }

  @Test
  void theStatisticsTouchNoFiles() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Blas") // it asks the system which library was loaded
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CLASSES);
  }
}
