package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.groundwork.core.Term;
import org.jspecify.annotations.Nullable;

/** What the equations of a body say about how its terms are made from its variables. */
final class Equalities {
  /** How a term depends on a variable in it. A later constant overrides an earlier one. */
  enum Effect {
    /** It holds the variable, plus a constant. */
    COPIES,
    /** It may be further from zero than the variable, as {@code X+Y} and {@code 2*X} may. */
    SCALES,
    /** Repeating it does not lead away from zero, as with {@code X/2} and {@code 1-X}. */
    LIMITS
  }

  /**
   * A variable within a term.
   *
   * @param variable stands for all the variables that differ from it by a constant
   * @param offset the constant that is added to it
   * @param depth the number of function terms around it
   */
  record Use(String variable, long offset, int depth, Effect effect) {}

  private record Shifted(String variable, long offset) {}

  private final Map<String, Shifted> aliases = new HashMap<>();
  private final Map<String, Term> definitions = new HashMap<>();
  private final List<Literal.Comparison> tests = new ArrayList<>();

  Equalities(List<Literal> body) {
    List<Literal.Comparison> equations = new ArrayList<>();
    for (Literal literal : body) {
      if (literal instanceof Literal.Comparison comparison) {
        if (comparison.order() != Order.EQUAL) {
          tests.add(comparison);
        } else if (!alias(comparison)) {
          equations.add(comparison);
        }
      }
    }
    for (Literal.Comparison equation : equations) {
      if (!define(equation.left(), equation.right())
          && !define(equation.right(), equation.left())) {
        tests.add(equation);
      }
    }
  }

  /** The comparisons that do not just name a value. */
  List<Literal.Comparison> tests() {
    return tests;
  }

  /** The variables of the terms, and those from which the equations compute them. */
  List<Use> uses(List<Term> terms) {
    Expansion expansion = new Expansion();
    terms.forEach(term -> expansion.add(term, 0, Effect.COPIES));
    return expansion.uses;
  }

  /** The variables of {@link #uses}. */
  Set<String> variables(List<Term> terms) {
    Set<String> variables = new HashSet<>();
    uses(terms).forEach(use -> variables.add(use.variable()));
    return variables;
  }

  /** The name that stands for a variable in a {@link Use}. */
  String representative(String variable) {
    return resolve(variable).variable();
  }

  private boolean alias(Literal.Comparison equation) {
    Shifted left = shifted(equation.left());
    Shifted right = shifted(equation.right());
    if (left == null || right == null || left.variable().equals(right.variable())) {
      return false;
    }
    aliases.put(left.variable(), new Shifted(right.variable(), right.offset() - left.offset()));
    return true;
  }

  private boolean define(Term side, Term value) {
    return side instanceof Term.Variable variable
        && !variables(List.of(value)).isEmpty()
        && definitions.putIfAbsent(representative(variable.name()), value) == null;
  }

  private Shifted resolve(String variable) {
    Shifted result = new Shifted(variable, 0);
    for (Shifted next = aliases.get(variable); next != null; next = aliases.get(next.variable())) {
      result = new Shifted(next.variable(), result.offset() + next.offset());
    }
    return result;
  }

  /** The term as a variable plus a constant, if it is that. */
  private @Nullable Shifted shifted(Term term) {
    if (term instanceof Term.Variable variable) {
      return resolve(variable.name());
    } else if (term instanceof Term.Binary sum) {
      boolean adds = sum.operator() == Operator.ADD;
      if (sum.right() instanceof Term.Numeral step
          && (adds || sum.operator() == Operator.SUBTRACT)) {
        return plus(shifted(sum.left()), adds ? step.value() : -(long) step.value());
      } else if (sum.left() instanceof Term.Numeral step && adds) {
        return plus(shifted(sum.right()), step.value());
      }
    }
    return null;
  }

  private static @Nullable Shifted plus(@Nullable Shifted base, long step) {
    return base == null ? null : new Shifted(base.variable(), base.offset() + step);
  }

  private final class Expansion {
    private final List<Use> uses = new ArrayList<>();
    private final Set<String> expanded = new HashSet<>();

    void add(Term term, int depth, Effect effect) {
      Shifted shifted = shifted(term);
      if (shifted != null) {
        uses.add(new Use(shifted.variable(), shifted.offset(), depth, effect));
        Term definition = definitions.get(shifted.variable());
        if (definition != null && expanded.add(shifted.variable())) {
          add(definition, depth, effect);
        }
      } else if (term instanceof Term.Function function) {
        function.arguments().forEach(argument -> add(argument, depth + 1, effect));
      } else if (term instanceof Term.Unary unary) {
        add(unary.operand(), depth, Effect.LIMITS);
      } else if (term instanceof Term.Binary binary) {
        Operator operator = binary.operator();
        boolean grows =
            effect != Effect.LIMITS
                && (operator == Operator.ADD
                    || operator == Operator.SUBTRACT
                    || operator == Operator.MULTIPLY
                    || operator == Operator.POWER);
        add(binary.left(), depth, grows ? Effect.SCALES : Effect.LIMITS);
        boolean rightGrows = grows && operator != Operator.SUBTRACT;
        add(binary.right(), depth, rightGrows ? Effect.SCALES : Effect.LIMITS);
      }
    }
  }
}
