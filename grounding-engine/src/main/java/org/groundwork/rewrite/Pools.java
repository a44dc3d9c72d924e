package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Literal;
import org.groundwork.load.Combinations;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;

/** Multiplies out the alternatives of pools, up to a limit. */
final class Pools {
  /** The most alternatives that a term, a literal or a statement may have. */
  static final int MAX_ALTERNATIVES = 1_000_000;

  /** The most terms or literals in all of them together. */
  private static final long MAX_MEMBERS = 20L * MAX_ALTERNATIVES;

  /** Thrown when a statement passes the limit. */
  static final class TooManyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    Diagnostic at(Range statement) {
      String message =
          "the pools of this statement multiply out to more than "
              + MAX_ALTERNATIVES
              + " alternatives or "
              + MAX_MEMBERS
              + " terms";
      return new Diagnostic(Severity.ERROR, "limit", statement, message)
          .withHelp("Give the values as facts, and use variables that range over them.");
    }
  }

  private Pools() {}

  /** Each way to pick one alternative for each position. */
  static <T> List<List<T>> combine(List<List<T>> positions) {
    long count = Combinations.count(positions);
    if (count > MAX_ALTERNATIVES || count * positions.size() > MAX_MEMBERS) {
      throw new TooManyException();
    }
    return Combinations.of(positions);
  }

  /** Each way to pick one conjunction for each position, joined into one conjunction. */
  static List<List<Literal>> conjoin(List<List<List<Literal>>> positions) {
    List<List<Literal>> conjunctions = new ArrayList<>();
    for (List<List<Literal>> picked : combine(positions)) {
      List<Literal> conjunction = new ArrayList<>(picked.size());
      for (List<Literal> literals : picked) {
        conjunction.addAll(literals);
      }
      conjunctions.add(conjunction);
    }
    return conjunctions;
  }

  static <T> void add(List<T> alternatives, T another) {
    if (alternatives.size() == MAX_ALTERNATIVES) {
      throw new TooManyException();
    }
    alternatives.add(another);
  }
}
