package org.groundwork.analyse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Atom;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/**
 * The predicates that rules mention, with an arc from each atom that a rule reads to each that it
 * derives. Unlike the paper's, it has arcs for negation, aggregates and conditions, and it keeps
 * the heads of a rule in one component, so that nothing is read while it is being written.
 */
public final class DependencyGraph {
  /** The rule derives {@code to} and reads {@code from}, in the given literal. */
  public record Arc(Signature from, Signature to, boolean positive, Rule rule, Range literal) {}

  private final Program program;
  private final Map<Signature, Integer> nodes = new LinkedHashMap<>();
  private final List<IntArrayList> needs = new ArrayList<>();
  private final int[] components;

  private DependencyGraph(Program program) {
    this.program = program;
    for (Rule rule : program.rules()) {
      add(rule);
    }
    components = StrongComponents.of(needs);
  }

  public static DependencyGraph of(Program program) {
    return new DependencyGraph(program);
  }

  /** Every predicate that a rule reads or derives, in the order of first mention. */
  public Set<Signature> predicates() {
    return Collections.unmodifiableSet(nodes.keySet());
  }

  /** A number above those of all other components that it depends on; -1 if no rule mentions it. */
  public int componentOf(Signature predicate) {
    Integer node = nodes.get(predicate);
    return node == null ? -1 : components[node];
  }

  /** The arcs, in the order of the rules. */
  public List<Arc> arcs() {
    List<Arc> arcs = new ArrayList<>();
    for (Rule rule : program.rules()) {
      Set<Signature> heads = new LinkedHashSet<>();
      for (Atom head : Occurrence.derivedBy(rule)) {
        heads.add(head.predicate());
      }
      for (Occurrence read : Occurrence.readBy(rule)) {
        Signature from = read.literal().atom().predicate();
        for (Signature to : heads) {
          arcs.add(new Arc(from, to, read.positive(), rule, read.literal().range()));
        }
      }
    }
    return arcs;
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
