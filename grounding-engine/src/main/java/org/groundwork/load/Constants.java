package org.groundwork.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.ParsedTerm;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Works out the value of each constant. Definitions may use each other, in any order. */
final class Constants {
  private static final String CODE = "constant";

  /** Definitions that use each other can double a term at each step. */
  private static final int MAX_SYMBOLS = 1_000_000;

  private final List<Diagnostic> diagnostics;
  private final Map<String, Statement.Const> definitions = new LinkedHashMap<>();
  private final Map<String, Term> defined = new LinkedHashMap<>();
  private final Map<String, Term> undefined = new LinkedHashMap<>();
  private int symbols;
  private boolean hasOperation;

  Constants(
      List<Statement.Const> written, Map<String, String> given, List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    for (Statement.Const definition : written) {
      define(definition);
    }
    for (Map.Entry<String, String> entry : given.entrySet()) {
      override(entry.getKey(), entry.getValue());
    }
    Set<String> seen = new HashSet<>();
    for (Statement.Const definition : definitions.values()) {
      if (seen.add(definition.name())) {
        evaluateWithDependencies(definition, seen);
      }
    }
  }

  /** The constants that have a value. */
  Map<String, Term> defined() {
    return defined;
  }

  /** The constants that stand for an undefined operation, such as {@code 1/0}. */
  Map<String, Term> undefined() {
    return undefined;
  }

  /** The value of a term with no variable, pool or interval, or null if it has none. */
  @Nullable Term valueOf(TermNode node) {
    Term value = evaluate(node);
    return fits(value) && !hasOperation ? value : null;
  }

  /** Whether a term is free of variables, pools and intervals. */
  static boolean isSingle(Node node) {
    if (node instanceof TermNode.Variable
        || node instanceof TermNode.Anonymous
        || node instanceof TermNode.Pool
        || node instanceof TermNode.Interval
        || (node instanceof TermNode.Function function && function.alternatives().size() > 1)) {
      return false;
    }
    for (Node child : node.children()) {
      if (!isSingle(child)) {
        return false;
      }
    }
    return true;
  }

  private void define(Statement.Const definition) {
    Statement.Const earlier = definitions.get(definition.name());
    if (earlier == null || (definition.override() && !earlier.override())) {
      definitions.put(definition.name(), definition);
    } else if (earlier.override() == definition.override()) {
      diagnostics.add(
          error(definition.nameRange(), "constant " + definition.name() + " is defined twice")
              .withRelated(earlier.nameRange(), "the first definition")
              .withHelp("Remove one definition, or write [override] after just the one to use."));
    }
  }

  private void override(String name, String text) {
    Source source = Source.of("<constant " + name + ">", text);
    Range range = source.range(0, source.length());
    if (!(Parser.parseTerm(Source.of(name, name)).term() instanceof TermNode.Function parsed
        && parsed.name().equals(name))) {
      diagnostics.add(
          error(range, "`" + name + "` cannot be the name of a constant")
              .withHelp("A name starts with a lower-case letter, as in n=8."));
      return;
    }
    ParsedTerm value = Parser.parseTerm(source);
    diagnostics.addAll(value.diagnostics());
    TermNode term = value.term();
    if (term != null && isSingle(term)) {
      define(new Statement.Const(name, range, term, true, range));
    } else if (term != null) {
      diagnostics.add(
          error(range, "the value of " + name + " may have no variable, pool or interval")
              .withHelp("A word with a capital is a variable. In double quotes it is a string."));
    }
  }

  private void evaluateWithDependencies(Statement.Const first, Set<String> seen) {
    List<Statement.Const> path = new ArrayList<>(List.of(first));
    while (!path.isEmpty()) {
      Statement.Const definition = path.get(path.size() - 1);
      Statement.Const next = unfinishedDependency(definition.value(), definition.name());
      if (next != null && seen.add(next.name())) {
        path.add(next);
        continue;
      }
      if (next != null) {
        reportCycle(next, path);
      }
      finish(definition);
      path.remove(path.size() - 1);
    }
  }

  /** Within its own definition a name stands for itself, as it does in gringo. */
  private Statement.@Nullable Const unfinishedDependency(Node node, String owner) {
    if (node instanceof TermNode.Function function && function.isConstant()) {
      String name = function.name();
      return name.equals(owner) || known(name) != null ? null : definitions.get(name);
    }
    for (Node child : node.children()) {
      Statement.Const found = unfinishedDependency(child, owner);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private void reportCycle(Statement.Const start, List<Statement.Const> path) {
    List<String> names = new ArrayList<>();
    for (Statement.Const step : path) {
      names.add(step.name());
    }
    List<String> cycle = names.subList(names.indexOf(start.name()), names.size());
    String steps = String.join(" -> ", cycle) + " -> " + start.name();
    diagnostics.add(
        error(start.nameRange(), "constants are defined by each other: " + steps)
            .withHelp("Give one of them a value that does not use the others."));
  }

  private void finish(Statement.Const definition) {
    String name = definition.name();
    Term value = evaluate(definition.value());
    if (fits(value)) {
      (hasOperation ? undefined : defined).put(name, value);
    } else {
      String limits = Node.MAX_DEPTH + " levels or " + MAX_SYMBOLS + " symbols";
      diagnostics.add(
          error(definition.nameRange(), "the value of " + name + " has more than " + limits));
      defined.put(name, new Term.Function(name, false, List.of()));
    }
  }

  private Term evaluate(TermNode node) {
    if (node instanceof TermNode.Function function) {
      Term value = function.isConstant() ? known(function.name()) : null;
      return value != null ? value : function(function.name(), function.alternatives().get(0));
    } else if (node instanceof TermNode.Tuple tuple) {
      return function("", tuple.members());
    } else if (node instanceof TermNode.Unary unary) {
      return new Folding(diagnostics).apply(unary, evaluate(unary.operand()));
    } else if (node instanceof TermNode.Binary binary) {
      Term left = evaluate(binary.left());
      return new Folding(diagnostics).apply(binary, left, evaluate(binary.right()));
    } else if (node instanceof TermNode.Call call) {
      diagnostics.add(NotGrounded.call(call));
      return function(call.name(), List.of());
    }
    return Folding.simple(node);
  }

  private Term function(String name, List<TermNode> arguments) {
    List<Term> values = new ArrayList<>();
    for (TermNode argument : arguments) {
      values.add(evaluate(argument));
    }
    return new Term.Function(name, false, values);
  }

  private @Nullable Term known(String name) {
    return defined.containsKey(name) ? defined.get(name) : undefined.get(name);
  }

  /** Whether a value is within the limits. Also notes whether an operation is left in it. */
  private boolean fits(Term value) {
    symbols = 0;
    hasOperation = false;
    return fits(value, 0);
  }

  private boolean fits(Term term, int depth) {
    boolean fits = depth <= Node.MAX_DEPTH && ++symbols <= MAX_SYMBOLS;
    if (term instanceof Term.Function function) {
      for (Term argument : function.arguments()) {
        fits = fits && fits(argument, depth + 1);
      }
    } else if (term instanceof Term.Unary unary) {
      hasOperation = true;
      return fits && fits(unary.operand(), depth + 1);
    } else if (term instanceof Term.Binary binary) {
      hasOperation = true;
      return fits && fits(binary.left(), depth + 1) && fits(binary.right(), depth + 1);
    }
    return fits;
  }

  private static Diagnostic error(Range range, String message) {
    return new Diagnostic(Severity.ERROR, CODE, range, message);
  }
}
