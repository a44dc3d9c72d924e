package org.groundwork.analyse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Atom;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Signature;

/**
 * The predicates that rules mention, with an arc from each atom that a rule reads to each that it
 * derives. Unlike the paper's, it has arcs for negation, aggregates and conditions, and it keeps
 * the heads of a rule in one component, so that nothing is read while it is being written.
 */
public final class DependencyGraph {
  private final Map<Signature, Integer> nodes = new HashMap<>();
  private final List<IntArrayList> needs = new ArrayList<>();
  private final int[] components;

  private DependencyGraph(Program program) {
    for (Rule rule : program.rules()) {
      add(rule);
    }
    components = StrongComponents.of(needs);
  }

  public static DependencyGraph of(Program program) {
    return new DependencyGraph(program);
  }

  /** A number above those of all other components that it depends on; -1 if no rule mentions it. */
  public int componentOf(Signature predicate) {
    Integer node = nodes.get(predicate);
    return node == null ? -1 : components[node];
  }

  private void add(Rule rule) {
    List<Atom> heads = Occurrence.derivedBy(rule);
    for (int i = 0; i < heads.size(); i++) {
      needs.get(node(heads.get(i))).add(node(heads.get((i + 1) % heads.size())));
    }
    for (Occurrence read : Occurrence.readBy(rule)) {
      int needed = node(read.literal().atom());
      if (!heads.isEmpty()) {
        needs.get(node(heads.get(0))).add(needed);
      }
    }
  }

  private int node(Atom atom) {
    Integer known = nodes.putIfAbsent(atom.predicate(), needs.size());
    if (known != null) {
      return known;
    }
    needs.add(new IntArrayList());
    return needs.size() - 1;
  }
}
