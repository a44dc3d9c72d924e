package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Atom;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/** Makes up the variables of one statement, and knows how their names are formed. */
final class FreshVariables {
  private static final String MARK = "#";
  private static final String ANONYMOUS = "#_";

  private int count;

  Term.Variable next(Range range) {
    return new Term.Variable(MARK + ++count, range);
  }

  /** A variable for one occurrence of {@code _}. */
  Term.Variable anonymous(Range range) {
    return new Term.Variable(ANONYMOUS + ++count, range);
  }

  /** An atom with a new variable for each argument. */
  Atom mostGeneral(Signature predicate, Range range) {
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < predicate.arity(); i++) {
      arguments.add(next(range));
    }
    return new Atom(predicate, arguments);
  }

  /** What to append to the names of the local variables of one scope. */
  String nextSuffix() {
    return MARK + ++count;
  }

  /** Makes an ordinary variable of a {@code _}, which in a head is never projected away. */
  static Term named(Term.Variable variable) {
    return isAnonymous(variable)
        ? new Term.Variable("_" + variable.name(), variable.range())
        : variable;
  }

  static boolean isAnonymous(Term.Variable variable) {
    return variable.name().startsWith(ANONYMOUS);
  }

  /** Whether the user wrote the variable, by name or as {@code _}. */
  static boolean isWritten(Term.Variable variable) {
    return isAnonymous(variable) || !variable.name().startsWith(MARK);
  }
}
