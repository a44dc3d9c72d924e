package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Explains why a variable is unsafe, and offers the mends that are evident. */
final class UnsafeVariable {
  private final Safety.Unbound unbound;
  private final Rule rule;
  private final Statement statement;
  private final String name;
  private final List<Range> occurrences;

  private UnsafeVariable(Safety.Unbound unbound, Rule rule, Statement statement) {
    this.unbound = unbound;
    this.rule = rule;
    this.statement = statement;
    name = unbound.variable().range().text();
    occurrences = occurrencesOf(name);
  }

  static Diagnostic explain(Safety.Unbound unbound, Rule rule, Statement statement) {
    return new UnsafeVariable(unbound, rule, statement).explain();
  }

  private Diagnostic explain() {
    String where = unbound.local() ? "its condition" : "the body";
    Diagnostic plain = error("nothing in " + where + " gives it a value");
    if (statement instanceof Statement.ShowTerm show
        && show.body().isEmpty()
        && show.term() instanceof TermNode.Function atom) {
      String signature = atom.name() + "/" + atom.alternatives().get(0).size();
      return plain
          .withHelp("To show the atoms of a predicate, write #show " + signature + ".")
          .withFix("Show " + signature, atom.range(), signature);
    }
    if (name.equals("_")) {
      return plain.withHelp(
          "`_` takes its values only as an argument of an atom in a body or a condition. Write a"
              + " value here, or a variable that a positive literal binds.");
    }
    List<Literal> uses = new ArrayList<>();
    for (Literal literal : unbound.context()) {
      if (Variables.of(literal).containsKey(unbound.variable().name())) {
        uses.add(literal);
      }
    }
    if (uses.isEmpty() && occurrences.size() == 1 && looksLikeAName()) {
      return capitalised();
    }
    String source = unboundSource(uses);
    if (source != null) {
      return plain.withHelp(name + " would get its value from " + source + ", which has none.");
    }
    Literal.Symbolic domain = likelyDomain();
    String literal = domain == null ? "" : domain.atom().predicate().name() + "(" + name + ")";
    String advice = " Add a positive literal for it" + (domain == null ? "." : ", such as ");
    Diagnostic explained =
        plain.withHelp(reason(uses) + advice + (domain == null ? "" : literal + "."));
    if (domain != null) {
      Range end = domain.range().source().range(domain.range().end(), domain.range().end());
      explained = explained.withFix("Add " + literal, end, ", " + literal);
    }
    return occurrences.size() == 1 ? withReplacements(explained, uses) : explained;
  }

  private Diagnostic error(String cause) {
    Range place = unbound.variable().range();
    String message = "variable " + name + " is unsafe: " + cause;
    return new Diagnostic(Severity.ERROR, "unsafe-variable", place, message);
  }

  /** A fact has no use for variables, and {@code Anna} is more often a name than {@code X} is. */
  private boolean looksLikeAName() {
    return Character.isUpperCase(name.charAt(0))
        && name.length() > 1
        && !Character.isDigit(name.charAt(1))
        && !unbound.local()
        && statement instanceof Statement.Rule written
        && written.body().isEmpty();
  }

  private Diagnostic capitalised() {
    Range place = unbound.variable().range();
    String constant =
        name.equals(name.toUpperCase(Locale.ROOT))
            ? name.toLowerCase(Locale.ROOT)
            : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    String string = '"' + name + '"';
    return error("a capital letter makes a variable, and nothing gives it a value")
        .withHelp("For a name, write " + constant + " or " + string + ".")
        .withFix("Write " + constant, place, constant)
        .withFix("Write " + string, place, string);
  }

  /** Another unsafe variable from which an equation or an interval would compute this one. */
  private @Nullable String unboundSource(List<Literal> uses) {
    List<Literal> definitions = uses.stream().filter(this::computesIt).toList();
    for (Term.Variable other : Variables.ofLiterals(definitions).values()) {
      if (FreshVariables.isWritten(other)
          && !isIt(other)
          && !unbound.bindings().binds(other.name())) {
        return other.range().text();
      }
    }
    return null;
  }

  private boolean computesIt(Literal use) {
    if (use instanceof Literal.Comparison equation && equation.order() == Order.EQUAL) {
      return (isIt(equation.left()) && !(equation.right() instanceof Term.Variable))
          || (isIt(equation.right()) && !(equation.left() instanceof Term.Variable));
    }
    return use instanceof Literal.Interval interval && isIt(interval.variable());
  }

  private boolean isIt(Term term) {
    return term instanceof Term.Variable variable
        && variable.name().equals(unbound.variable().name());
  }

  private String reason(List<Literal> uses) {
    Set<String> places = new LinkedHashSet<>();
    for (Literal use : uses) {
      if (use instanceof Literal.Conditional) {
        return "A conditional literal does not bind " + name + " for the rest of the rule.";
      } else if (use instanceof Literal.Symbolic symbolic) {
        places.add(
            symbolic.sign() == Sign.POSITIVE
                ? "in arithmetic that cannot be solved for it"
                : "under `not`");
      } else if (use instanceof Literal.Comparison) {
        places.add("in a comparison");
      } else if (use instanceof Literal.Interval) {
        places.add("in the bounds of an interval");
      } else {
        places.add(use instanceof Literal.Theory ? "in a theory atom" : "in an aggregate");
      }
    }
    if (places.isEmpty()) {
      return name + " does not occur in " + (unbound.local() ? "the condition." : "the body.");
    }
    return name + " occurs only " + String.join(" and ", places) + ".";
  }

  /** A written literal such as {@code node(X)}, where X shares an atom with this variable. */
  private Literal.@Nullable Symbolic likelyDomain() {
    Set<String> neighbours = new HashSet<>();
    for (AtomNode atom : statement.findAll(AtomNode.class)) {
      if (occurrences.stream().anyMatch(atom.range()::contains)) {
        atom.findAll(TermNode.Variable.class).forEach(each -> neighbours.add(each.name()));
      }
    }
    for (Literal literal : unbound.context()) {
      if (literal instanceof Literal.Symbolic symbolic
          && symbolic.atom().arguments().size() == 1
          && symbolic.atom().arguments().get(0) instanceof Term.Variable variable
          && neighbours.contains(variable.name())
          && literal.range().text().startsWith(symbolic.atom().predicate().name() + "(")
          && !(rule.head() instanceof Head.Project)) {
        return symbolic;
      }
    }
    return null;
  }

  /** For a variable that is written once: it may be meant as {@code _}, or be misspelt. */
  private Diagnostic withReplacements(Diagnostic diagnostic, List<Literal> uses) {
    Range place = unbound.variable().range();
    Diagnostic result = diagnostic;
    if (uses.size() == 1
        && uses.get(0) instanceof Literal.Symbolic symbolic
        && symbolic.sign() == Sign.NOT
        && symbolic.atom().arguments().stream().anyMatch(this::isIt)) {
      result = result.withFix("Write _ to mean \"for no value\"", place, "_");
    }
    List<String> spare = new ArrayList<>();
    for (String other : Variables.ofLiterals(unbound.context()).keySet()) {
      if (unbound.bindings().binds(other) && occurrencesOf(other).size() == 1) {
        spare.add(other);
      }
    }
    return spare.size() == 1
        ? result.withFix("Change to " + spare.get(0), place, spare.get(0))
        : result;
  }

  private List<Range> occurrencesOf(String variable) {
    return statement.findAll(TermNode.Variable.class).stream()
        .filter(each -> each.name().equals(variable))
        .map(TermNode.Variable::range)
        .toList();
  }
}
