package org.groundwork;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the shape that docs/architecture.md describes. */
class ArchitectureTest {
  /** A package may use only those before it. The empty name is that of the facade. */
  private static final List<String> ORDER =
      List.of(
          "api",
          "export",
          "core",
          "load",
          "rewrite",
          "analyse",
          "store",
          "schedule",
          "plan",
          "join",
          "ground",
          "output",
          "report",
          "lint",
          "instantiate",
          "pipeline",
          "",
          "cli");

  private static final JavaClasses ENGINE = new ClassFileImporter().importPath("target/classes");

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(ENGINE);
  }

  @Test
  void noStageUsesALaterOne() {
    for (int i = 1; i < ORDER.size(); i++) {
      mayNotUse(ORDER.subList(i - 1, i), packages(ORDER.subList(i, ORDER.size())));
    }
  }

  @Test
  void theStagesAfterRewritingKnowOnlyTheCoreLanguage() {
    mayNotUse(
        List.of("analyse", "store", "schedule", "plan", "join", "ground", "output", "instantiate"),
        packages(List.of("load", "rewrite", "syntax.tree")));
  }

  @Test
  void theApiExposesNothingInternal() {
    mayNotUse(List.of("api"), "org.groundwork.syntax..");
  }

  @Test
  void groundingsShareNoVariables() {
    fields().that().areStatic().should().beFinal().check(ENGINE);
  }

  @Test
  void onlyTheCommandTouchesTheStandardStreams() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.groundwork.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(ENGINE);
  }

  private static void mayNotUse(List<String> users, String... forbidden) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(ENGINE);
  }

  private static String[] packages(List<String> names) {
    return names.stream()
        .map(name -> name.isEmpty() ? "org.groundwork" : "org.groundwork." + name)
        .toArray(String[]::new);
  }
}
