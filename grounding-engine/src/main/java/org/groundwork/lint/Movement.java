package org.groundwork.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;

/** How the atom that a rule derives differs from one that it reads. */
final class Movement {
  private final Equalities equalities;
  private final List<Equalities.Use> derived;
  private final List<Equalities.Use> read;

  Movement(Dependency dependency) {
    equalities = new Equalities(dependency.rule().body());
    derived = equalities.uses(dependency.head().atom().arguments());
    read = equalities.uses(dependency.readAtom().arguments());
  }

  /** Whether a value is computed from the other atom's, as in {@code p(T+1) :- not p(T)}. */
  boolean steps() {
    for (Equalities.Use use : read) {
      List<Equalities.Use> same = usesOf(use.variable(), derived);
      if (!same.isEmpty() && same.stream().noneMatch(other -> isSameValue(use, other))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a test says that a value of one atom is less than a value of the other. */
  boolean isOrdered() {
    return equalities.tests().stream()
        .anyMatch(test -> test.order() != Order.NOT_EQUAL && separates(test));
  }

  /** Whether a test says that a value of one atom differs from a value of the other. */
  boolean isKeptApart() {
    return equalities.tests().stream().anyMatch(this::separates);
  }

  /** Whether each atom has a value that the other lacks, so that the data links the two. */
  boolean jumps() {
    return derived.stream().anyMatch(use -> usesOf(use.variable(), read).isEmpty())
        && read.stream().anyMatch(use -> usesOf(use.variable(), derived).isEmpty());
  }

  /** Whether the two atoms hold the same variables in another order, as in {@code p(Y,X)}. */
  boolean swaps() {
    return !shared(derived, read).equals(shared(read, derived));
  }

  /** Whether the head has a value such as {@code X/2} or {@code -X} of the atom that is read. */
  boolean folds() {
    return derived.stream()
        .anyMatch(
            use ->
                use.effect() == Equalities.Effect.LIMITS
                    && !usesOf(use.variable(), read).isEmpty());
  }

  private static List<String> shared(List<Equalities.Use> one, List<Equalities.Use> other) {
    return one.stream()
        .map(Equalities.Use::variable)
        .filter(variable -> !usesOf(variable, other).isEmpty())
        .distinct()
        .toList();
  }

  private boolean separates(Literal.Comparison test) {
    Set<String> compared = new HashSet<>(equalities.variables(List.of(test.left(), test.right())));
    return test.order() != Order.EQUAL
        && compared.stream().anyMatch(name -> isOnlyIn(name, derived, read))
        && compared.stream().anyMatch(name -> isOnlyIn(name, read, derived));
  }

  private static boolean isOnlyIn(
      String variable, List<Equalities.Use> one, List<Equalities.Use> other) {
    return !usesOf(variable, one).isEmpty() && usesOf(variable, other).isEmpty();
  }

  private static boolean isSameValue(Equalities.Use first, Equalities.Use second) {
    return first.offset() == second.offset() && first.effect() == second.effect();
  }

  private static List<Equalities.Use> usesOf(String variable, List<Equalities.Use> uses) {
    return uses.stream().filter(use -> use.variable().equals(variable)).toList();
  }
}
