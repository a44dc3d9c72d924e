package org.groundwork.rewrite;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Atom;
import org.groundwork.core.Term;
import org.groundwork.syntax.Signature;

/** Makes up predicates, under names that the program does not use. */
final class Auxiliaries {
  private final Set<String> taken;
  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<Signature> predicates = new LinkedHashSet<>();

  Auxiliaries(Set<String> namesInUse) {
    taken = new HashSet<>(namesInUse);
  }

  /** A new predicate: {@code _purpose} the first time, and then {@code _purpose_2} and so on. */
  Signature predicate(String purpose, int arity) {
    String name;
    do {
      int use = uses.getOrDefault(purpose, 0) + 1;
      uses.put(purpose, use);
      name = use == 1 ? "_" + purpose : "_" + purpose + "_" + use;
    } while (!taken.add(name));
    Signature predicate = new Signature(name, arity, false);
    predicates.add(predicate);
    return predicate;
  }

  /** An atom of a new predicate. */
  Atom atom(String purpose, Collection<? extends Term> arguments) {
    return new Atom(predicate(purpose, arguments.size()), List.copyOf(arguments));
  }

  Set<Signature> predicates() {
    return predicates;
  }
}
