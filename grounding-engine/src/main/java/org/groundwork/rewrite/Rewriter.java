package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.load.LoadedProgram;
import org.groundwork.load.LoadedStatement;
import org.groundwork.load.NotGrounded;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TheoryDefinition;
import org.jspecify.annotations.Nullable;

/** Rewrites a loaded program into the core language. This class puts the passes in order. */
public final class Rewriter {
  private final LoadedProgram loaded;
  private final Runnable checkpoint;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Theories theories = new Theories(diagnostics);
  private final Auxiliaries auxiliaries;
  private final Projections projections;
  private @Nullable Set<Signature> shown;

  private Rewriter(LoadedProgram loaded, Set<Signature> factPredicates, Runnable checkpoint) {
    this.loaded = loaded;
    this.checkpoint = checkpoint;
    auxiliaries = new Auxiliaries(loaded.statements(), factPredicates);
    projections = new Projections(auxiliaries, rules);
  }

  /**
   * Rewrites a program, or as much of it as has no errors.
   *
   * @param factPredicates the predicates of its plain facts
   * @param forText whether the ground program is to be text, which may repeat a weighted tuple
   * @param checkpoint runs at short intervals, and may throw to cancel
   */
  public static Rewritten rewrite(
      LoadedProgram loaded, Set<Signature> factPredicates, boolean forText, Runnable checkpoint) {
    return new Rewriter(loaded, factPredicates, checkpoint).run(factPredicates, forText);
  }

  private Rewritten run(Set<Signature> factPredicates, boolean forText) {
    for (LoadedStatement each : loaded.statements()) {
      declare(each.statement());
    }
    for (LoadedStatement each : loaded.statements()) {
      FreshVariables fresh = new FreshVariables();
      for (Rule rule : SharedBodies.share(safeRules(each, fresh, auxiliaries), auxiliaries)) {
        checkpoint.run();
        normalise(rule, each.statement(), fresh);
      }
    }
    checkSkippedParts();
    rules.addAll(StrongNegation.constraints(rules, factPredicates, loaded.facts()));
    List<Rule> all = forText ? rules : Tuples.stateOnce(rules, auxiliaries);
    Program program = new Program(all, auxiliaries.predicates(), shown, theories.texts());
    return new Rewritten(program, distinctDiagnostics());
  }

  private void declare(Statement statement) {
    if (statement instanceof TheoryDefinition theory) {
      theories.define(theory);
    } else if (statement instanceof Statement.ShowSignature show) {
      showOnlyListed().add(show.signature().signature());
    } else if (statement instanceof Statement.ShowNothing || statement instanceof Statement.Query) {
      showOnlyListed();
    }
  }

  private Set<Signature> showOnlyListed() {
    if (shown == null) {
      shown = new LinkedHashSet<>();
    }
    return shown;
  }

  /** Translates a statement. If any of its rules is unsafe, there are none. */
  private List<Rule> safeRules(LoadedStatement source, FreshVariables fresh, Auxiliaries names) {
    Statement statement = source.statement();
    List<Rule> safe = new ArrayList<>();
    Set<String> reported = new HashSet<>();
    boolean refused = false;
    for (Rule translated : translate(source, fresh, names)) {
      checkpoint.run();
      Rule rule = translated;
      if (!Safety.check(rule).isEmpty()) {
        rule = new UndefinedOperations(diagnostics).drop(IntegerBounds.addIntervals(rule));
        refused |= rule != null && reportUnsafe(rule, statement, reported);
      }
      if (rule != null) {
        safe.add(rule);
      }
    }
    return refused ? List.of() : safe;
  }

  private List<Rule> translate(LoadedStatement source, FreshVariables fresh, Auxiliaries names) {
    Statement statement = source.statement();
    TermTranslator terms =
        new TermTranslator(loaded.constants(), source.replacements(), fresh, diagnostics);
    try {
      List<Rule> translated =
          new StatementTranslator(statement.range(), terms, fresh, theories, names)
              .translate(statement);
      return statement instanceof Statement.Heuristic heuristic
          ? Heuristics.bind(translated, heuristic.atom().range(), names)
          : translated;
    } catch (Pools.TooManyException tooMany) {
      diagnostics.add(tooMany.at(statement.range()));
      return List.of();
    }
  }

  private boolean reportUnsafe(Rule rule, Statement statement, Set<String> reported) {
    List<Safety.Unbound> unsafe = Safety.check(rule);
    for (Safety.Unbound unbound : unsafe) {
      checkpoint.run();
      String name = unbound.variable().range().text();
      if (FreshVariables.isWritten(unbound.variable())
          && (name.equals("_") || reported.add(name))) {
        diagnostics.add(UnsafeVariable.explain(unbound, rule, statement));
      }
    }
    return !unsafe.isEmpty();
  }

  private void normalise(Rule safe, Statement statement, FreshVariables fresh) {
    Rule rule = LocalNames.separate(safe, fresh);
    if (!Choices.hasBounds(statement)) {
      rule = Choices.flatten(rule);
    }
    rule = projections.project(rule);
    rule = Assignments.isolate(rule, fresh);
    rule = new Equations(fresh).normalise(rule);
    if (rule != null) {
      rules.addAll(Hoisting.hoist(Patterns.inline(rule), auxiliaries));
    }
  }

  /** As in gringo, a part that is not grounded must still be valid. It may call scripts. */
  private void checkSkippedParts() {
    int before = diagnostics.size();
    Auxiliaries unused = new Auxiliaries(List.of(), Set.of());
    for (LoadedStatement each : loaded.skipped()) {
      safeRules(each, new FreshVariables(), unused);
    }
    List<Diagnostic> found = diagnostics.subList(before, diagnostics.size());
    if (!found.isEmpty()) {
      found.removeIf(
          each -> each.severity() != Severity.ERROR || each.code().equals(NotGrounded.CODE));
    }
  }

  /** The alternatives of a pool and the instances of a part repeat their diagnostics. */
  private List<Diagnostic> distinctDiagnostics() {
    Set<List<Object>> seen = new HashSet<>();
    List<Diagnostic> distinct = new ArrayList<>();
    for (Diagnostic each : diagnostics) {
      if (seen.add(List.of(each.code(), each.range()))) {
        distinct.add(each);
      }
    }
    return distinct;
  }
}
