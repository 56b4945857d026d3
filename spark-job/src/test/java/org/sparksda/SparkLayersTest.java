package org.sparksda;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SparkLayersTest {
  private static final List<String> LOWEST_FIRST =
      List.of(
          "io",
          "job",
          "output",
          "distributed",
          "study",
          "simulate",
          "report",
          "ml",
          "cli",
          "python");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.sparksda");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    List<String> packages =
        LOWEST_FIRST.stream().map(name -> "org.sparksda." + name + "..").toList();
    for (int layer = 1; layer < packages.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages.subList(0, layer).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(packages.get(layer))
          .check(CLASSES);
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.sparksda.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aReportOrATableKnowsNothingOfWhereTheRowsAre() {
    noClasses()
        .that()
        .resideInAnyPackage("org.sparksda.report..", "org.sparksda.output..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.sparksda.distributed..", "org.sparksda.study..", "org.apache.spark.api..")
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Stream<String> names =
        CLASSES.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info"));
    assertThat(names).doesNotHaveDuplicates();
  }
}
