package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.load.LoadedProgram;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.Statement;

/**
 * Finds predicates that are read and never defined. What looks like a slip is a warning wherever it
 * stands. What looks like missing input is information, once in each file.
 */
public final class UndefinedAtoms {
  /** The code of these diagnostics. */
  public static final String CODE = "undefined-atom";

  /** Bounds the search for near names, which is quadratic in the number of predicates. */
  private static final int MAX_COMPARISONS = 200_000;

  private final Vocabulary vocabulary;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private UndefinedAtoms(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The undefined atoms of the parts that are grounded. A definition in any part counts. */
  public static List<Diagnostic> find(LoadedProgram loaded, Set<Signature> factPredicates) {
    return find(Vocabulary.distinct(loaded.statements()), new Vocabulary(loaded, factPredicates));
  }

  static List<Diagnostic> find(List<Statement> statements, Vocabulary vocabulary) {
    if (vocabulary.definesAllItReads()) {
      return List.of();
    }
    UndefinedAtoms search = new UndefinedAtoms(vocabulary);
    search.report(search.usesIn(statements));
    return search.diagnostics;
  }

  private Map<Signature, List<Mention>> usesIn(List<Statement> statements) {
    Map<Signature, List<Mention>> uses = new LinkedHashMap<>();
    for (Statement statement : statements) {
      for (Mention mention : Mention.in(statement)) {
        if (!vocabulary.defines(mention.predicate())) {
          List<Mention> known = uses.getOrDefault(mention.predicate(), new ArrayList<>());
          known.add(mention);
          uses.put(mention.predicate(), known);
        }
      }
    }
    return uses;
  }

  private void report(Map<Signature, List<Mention>> uses) {
    Set<Signature> candidates = vocabulary.predicates();
    long comparisons = 0;
    for (Map.Entry<Signature, List<Mention>> entry : uses.entrySet()) {
      comparisons += candidates.size();
      Suggestion suggestion =
          comparisons > MAX_COMPARISONS
              ? null
              : Suggestion.find(entry.getKey(), candidates, vocabulary);
      Set<Source> told = new HashSet<>();
      for (Mention use : entry.getValue()) {
        boolean firstInFile = told.add(use.name().source());
        if (suggestion != null && (suggestion.likely() || firstInFile)) {
          diagnostics.add(slip(use, suggestion));
        } else if (firstInFile) {
          diagnostics.add(missingInput(use));
        }
      }
    }
  }

  private static Diagnostic missingInput(Mention use) {
    String message = use.predicate() + " has no facts and no rules";
    return new Diagnostic(Severity.INFO, CODE, use.name(), message).withHelp(ifInput(use));
  }

  private Diagnostic slip(Mention use, Suggestion suggestion) {
    Signature meant = suggestion.meant();
    Severity severity = suggestion.likely() ? Severity.WARNING : Severity.INFO;
    String message = use.predicate() + " has no facts and no rules: did you mean " + meant + "?";
    Diagnostic diagnostic =
        new Diagnostic(severity, CODE, use.name(), message).withHelp(ifInput(use));
    List<Statement> definitions = vocabulary.definitions(meant);
    if (!definitions.isEmpty()) {
      diagnostic = diagnostic.withRelated(definitions.get(0).range(), meant + " is defined here");
    }
    return meant.name().equals(use.predicate().name())
        ? diagnostic
        : diagnostic.withFix("Change to " + meant.name(), use.name(), meant.name());
  }

  private static String ifInput(Mention use) {
    return "Its atoms are always false. If it is input, add the instance to the program, or"
        + " declare it with `#defined "
        + use.predicate()
        + ".`";
  }
}
