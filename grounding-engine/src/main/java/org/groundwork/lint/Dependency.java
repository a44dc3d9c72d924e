package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.analyse.DependencyGraph;
import org.groundwork.analyse.Occurrence;
import org.groundwork.analyse.Pattern;
import org.groundwork.analyse.PatternIndex;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Signature;

/**
 * An arc from a head to another head that its rule reads. The nodes are patterns of atoms, not
 * predicates, so that {@code is(a) :- not is(b)} is no cycle.
 */
record Dependency(int from, int to, Rule rule, Head.Candidate head, Occurrence read, Atom readAtom)
    implements Digraph.Arc {
  /** The dependencies within the components of the program's dependency graph. */
  static List<Dependency> recursiveIn(Program program, Runnable checkpoint) {
    DependencyGraph graph = DependencyGraph.of(program);
    Nodes nodes = new Nodes(program);
    ProjectedAtoms projections = new ProjectedAtoms(program);
    List<Dependency> found = new ArrayList<>();
    for (Rule rule : program.rules()) {
      checkpoint.run();
      for (Head.Candidate head : Occurrence.candidates(rule.head())) {
        int component = graph.componentOf(head.atom().predicate());
        Rule alone = new Rule(new Head.Choice(List.of(head)), rule.body(), rule.origin(), false);
        for (Occurrence read : Occurrence.readBy(alone)) {
          Atom atom = projections.original(read.literal().atom());
          if (graph.componentOf(atom.predicate()) == component) {
            int from = nodes.of(head.atom());
            for (int to : nodes.index(atom).matching(atom).toIntArray()) {
              found.add(new Dependency(from, to, rule, head, read, atom));
            }
          }
        }
      }
    }
    return found;
  }

  /** Whether the atom stands in the body itself, and not in an aggregate or a condition. */
  @SuppressWarnings("ReferenceEquality")
  boolean isDirect() {
    for (Literal literal : rule.body()) {
      if (literal == read.literal()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it bears on the answer sets, and not only on which atoms are grounded. */
  boolean isLogical() {
    return rule.head() instanceof Head.Disjunction || rule.head() instanceof Head.Choice;
  }

  private static final class Nodes {
    private final Map<String, Integer> byPattern = new HashMap<>();
    private final Map<Signature, PatternIndex> indexes = new HashMap<>();

    Nodes(Program program) {
      for (Rule rule : program.rules()) {
        Occurrence.derivedBy(rule).forEach(this::of);
      }
    }

    int of(Atom head) {
      int next = byPattern.size();
      Integer known = byPattern.putIfAbsent(Pattern.key(head), next);
      if (known == null) {
        index(head).add(head, next);
      }
      return known == null ? next : known;
    }

    PatternIndex index(Atom atom) {
      return indexes.computeIfAbsent(atom.predicate(), key -> new PatternIndex(key.arity()));
    }
  }
}
