package org.groundwork.server.workspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.analyse.Occurrence;
import org.groundwork.core.Atom;
import org.groundwork.core.Rule;
import org.groundwork.pipeline.Analysis;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/** For each statement, the predicates that it depends on and that nothing gives an atom. */
final class MissingFacts {
  private final Map<Signature, List<Rule>> readers = new LinkedHashMap<>();
  private final Map<Range, List<Signature>> byStatement = new HashMap<>();

  MissingFacts(Analysis analysis) {
    Set<Signature> given = new HashSet<>(analysis.factCounts().keySet());
    given.addAll(analysis.program().auxiliaries());
    for (Rule rule : analysis.program().rules()) {
      Occurrence.derivedBy(rule).forEach(atom -> given.add(atom.predicate()));
      for (Occurrence read : Occurrence.readBy(rule)) {
        readers
            .computeIfAbsent(read.literal().atom().predicate(), key -> new ArrayList<>())
            .add(rule);
      }
    }
    readers.keySet().stream().filter(read -> !given.contains(read)).forEach(this::spread);
  }

  List<Signature> of(Range statement) {
    return byStatement.getOrDefault(statement, List.of());
  }

  private void spread(Signature missing) {
    Set<Signature> reached = new HashSet<>(Set.of(missing));
    Set<Range> statements = new HashSet<>();
    Deque<Signature> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      for (Rule rule : readers.getOrDefault(pending.remove(), List.of())) {
        if (statements.add(rule.origin())) {
          byStatement.computeIfAbsent(rule.origin(), key -> new ArrayList<>()).add(missing);
        }
        for (Atom atom : Occurrence.derivedBy(rule)) {
          if (reached.add(atom.predicate())) {
            pending.add(atom.predicate());
          }
        }
      }
    }
  }
}
