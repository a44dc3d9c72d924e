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
import org.groundwork.load.LoadedStatement;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.SignatureNode;
import org.groundwork.syntax.tree.TermNode;
import org.groundwork.syntax.tree.TheoryTermNode;

/** Makes up predicates, under names that the program does not use. */
final class Auxiliaries {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<Signature> predicates = new LinkedHashSet<>();

  Auxiliaries(List<LoadedStatement> statements, Set<Signature> factPredicates) {
    for (Signature predicate : factPredicates) {
      taken.add(predicate.name());
    }
    for (LoadedStatement each : statements) {
      if (each.statement().range().text().contains("_")) {
        reserveNames(each.statement());
      }
    }
  }

  private void reserveNames(Node node) {
    if (node instanceof AtomNode atom) {
      taken.add(atom.name());
    } else if (node instanceof SignatureNode named) {
      taken.add(named.signature().name());
    } else {
      for (Node child : node.children()) {
        if (!(child instanceof TermNode || child instanceof TheoryTermNode)) {
          reserveNames(child);
        }
      }
    }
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
