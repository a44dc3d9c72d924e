package org.groundwork.analyse;

import java.util.List;
import org.groundwork.core.Atom;
import org.groundwork.core.Term;
import org.jspecify.annotations.Nullable;

/** What can be told about the instances of an atom without knowing its variables. */
public final class Pattern {
  private static final char WILDCARD = '\0';

  private Pattern() {}

  /** False only if the two atoms can have no instance in common. */
  public static boolean mayUnify(Atom first, Atom second) {
    return first.predicate().equals(second.predicate())
        && mayUnify(first.arguments(), second.arguments());
  }

  private static boolean mayUnify(List<Term> first, List<Term> second) {
    if (first.size() != second.size()) {
      return false;
    }
    for (int i = 0; i < first.size(); i++) {
      if (!mayUnify(first.get(i), second.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayUnify(Term first, Term second) {
    if (isAnything(first) || isAnything(second)) {
      return true;
    } else if (first instanceof Term.Function left && second instanceof Term.Function right) {
      return left.name().equals(right.name())
          && left.negated() == right.negated()
          && mayUnify(left.arguments(), right.arguments());
    } else if (first instanceof Term.Numeral left && second instanceof Term.Numeral right) {
      return left.value() == right.value();
    } else if (first instanceof Term.Text left && second instanceof Term.Text right) {
      return left.value().equals(right.value());
    } else if (first instanceof Term.Extreme left && second instanceof Term.Extreme right) {
      return left == right;
    }
    return isInteger(first) && isInteger(second);
  }

  private static boolean isAnything(Term term) {
    return term instanceof Term.Variable || term instanceof Term.Unary;
  }

  private static boolean isInteger(Term term) {
    return term instanceof Term.Numeral || term instanceof Term.Binary;
  }

  /** A text that two atoms share only if they unify with the same atoms. */
  public static String key(Atom atom) {
    StringBuilder key = new StringBuilder(atom.predicate().toString());
    for (Term argument : atom.arguments()) {
      append(argument, key);
    }
    return key.toString();
  }

  /** A text that equal terms share, or null if the term is not a plain value. */
  static @Nullable String valueKey(Term term) {
    StringBuilder key = new StringBuilder();
    append(term, key);
    return key.indexOf(String.valueOf(WILDCARD)) < 0 ? key.toString() : null;
  }

  private static void append(Term term, StringBuilder key) {
    key.append(' ');
    if (term instanceof Term.Function function) {
      key.append(function.negated() ? '-' : '+').append(function.name());
      key.append('/').append(function.arguments().size());
      for (Term argument : function.arguments()) {
        append(argument, key);
      }
    } else if (term instanceof Term.Numeral numeral) {
      key.append(numeral.value());
    } else if (term instanceof Term.Text text) {
      key.append('"').append(text.value().length()).append('"').append(text.value());
    } else if (term instanceof Term.Extreme extreme) {
      key.append(extreme.name());
    } else {
      key.append(WILDCARD).append(isInteger(term));
    }
  }
}
