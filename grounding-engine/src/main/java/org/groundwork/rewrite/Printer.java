package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.groundwork.core.Atom;
import org.groundwork.core.Element;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.core.TheoryAtom;
import org.groundwork.syntax.Signature;

/** Prints the core language for people to read. The result is close to ASP, but is not input. */
public final class Printer {
  private Printer() {}

  /** One line for each rule and each shown predicate. */
  public static String print(Program program) {
    StringBuilder text = new StringBuilder();
    for (Rule rule : program.rules()) {
      text.append(print(rule)).append('\n');
    }
    Set<Signature> shown = program.shown();
    if (shown != null) {
      text.append("#show.\n");
      for (Signature predicate : shown) {
        text.append("#show ").append(predicate).append(".\n");
      }
    }
    return text.toString();
  }

  static String print(Rule rule) {
    String head = print(rule.head());
    String body = join(rule.body(), Printer::print, "; ");
    return (body.isEmpty() && !head.isEmpty() ? head : head + " :- " + body).strip() + ".";
  }

  private static String print(Head head) {
    String terms = terms(Heads.globalTerms(head));
    if (head instanceof Head.Disjunction disjunction) {
      return join(disjunction.candidates(), Printer::print, " | ");
    } else if (head instanceof Head.Choice choice) {
      return "{" + join(choice.candidates(), Printer::print, "; ") + "}";
    } else if (head instanceof Head.Domain domain) {
      return "#domain " + print(domain.atom());
    } else if (head instanceof Head.External external) {
      return "#external " + print(external.atom()) + " [" + print(external.value()) + "]";
    } else if (head instanceof Head.Heuristic heuristic) {
      List<Term> hint = List.of(heuristic.bias(), heuristic.priority(), heuristic.modifier());
      return "#heuristic " + print(heuristic.atom()) + " [" + terms(hint) + "]";
    } else if (head instanceof Head.Project project) {
      return "#project " + print(project.atom());
    } else if (head instanceof Head.Theory theory) {
      return print(theory.atom());
    } else if (head instanceof Head.Minimize) {
      return "#minimize " + terms;
    }
    return (head instanceof Head.Show ? "#show " : "#edge ") + terms;
  }

  private static String print(Head.Candidate candidate) {
    return print(candidate.atom()) + condition(candidate.condition());
  }

  private static String print(Literal literal) {
    if (literal instanceof Literal.Symbolic symbolic) {
      return print(symbolic.sign()) + print(symbolic.atom());
    } else if (literal instanceof Literal.Comparison comparison) {
      return print(comparison.left()) + comparison.order().symbol() + print(comparison.right());
    } else if (literal instanceof Literal.Interval interval) {
      return print(interval.variable())
          + "="
          + print(interval.low())
          + ".."
          + print(interval.high());
    } else if (literal instanceof Literal.Aggregate aggregate) {
      return print(aggregate.sign())
          + "#"
          + aggregate.function().name().toLowerCase(Locale.ROOT)
          + elements(aggregate.elements())
          + join(aggregate.guards(), guard -> guard.order().symbol() + print(guard.term()), "");
    } else if (literal instanceof Literal.Conditional conditional) {
      String consequents =
          join(conditional.consequents(), all -> join(all, Printer::print, " & "), " | ");
      return (consequents.isEmpty() ? "#false" : consequents) + condition(conditional.condition());
    }
    Literal.Theory theory = (Literal.Theory) literal;
    return print(theory.sign()) + print(theory.atom());
  }

  private static String print(Sign sign) {
    return "not ".repeat(sign.ordinal());
  }

  private static String print(TheoryAtom atom) {
    TheoryAtom.Guard guard = atom.guard();
    return "&"
        + print(atom.name())
        + elements(atom.elements())
        + (guard == null ? "" : guard.operator() + print(guard.term()));
  }

  static String print(Atom atom) {
    return print(Terms.of(atom));
  }

  static String print(Term term) {
    if (term instanceof Term.Numeral numeral) {
      return Integer.toString(numeral.value());
    } else if (term instanceof Term.Text text) {
      return '"' + text.value().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    } else if (term instanceof Term.Variable variable) {
      return variable.name();
    } else if (term instanceof Term.Function function) {
      String name = (function.negated() ? "-" : "") + function.name();
      boolean constant = function.arguments().isEmpty() && !function.name().isEmpty();
      return constant ? name : name + "(" + terms(function.arguments()) + ")";
    } else if (term instanceof Term.Unary unary) {
      String closing = unary.operator() == Operator.ABSOLUTE ? "|" : "";
      return symbol(unary.operator()) + print(unary.operand()) + closing;
    } else if (term instanceof Term.Binary binary) {
      return "(" + print(binary.left()) + symbol(binary.operator()) + print(binary.right()) + ")";
    }
    return term == Term.Extreme.INFIMUM ? "#inf" : "#sup";
  }

  private static String symbol(Operator operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT, NEGATE -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "\\";
      case POWER -> "**";
      case AND -> "&";
      case OR -> "?";
      case XOR -> "^";
      case ABSOLUTE -> "|";
      case COMPLEMENT -> "~";
    };
  }

  private static String elements(List<Element> elements) {
    return "{" + join(elements, one -> terms(one.tuple()) + condition(one.condition()), "; ") + "}";
  }

  private static String condition(List<Literal> condition) {
    return condition.isEmpty() ? "" : " : " + join(condition, Printer::print, ", ");
  }

  private static String terms(List<Term> terms) {
    return join(terms, Printer::print, ",");
  }

  private static <T> String join(List<T> items, Function<T, String> print, String separator) {
    List<String> texts = new ArrayList<>();
    for (T item : items) {
      texts.add(print.apply(item));
    }
    return String.join(separator, texts);
  }
}
