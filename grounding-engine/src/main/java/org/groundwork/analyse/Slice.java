package org.groundwork.analyse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Atom;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/** The part of a program that decides what one statement grounds to. */
public final class Slice {
  private Slice() {}

  /** The statement's rules, and the rules for every predicate that a rule of the slice mentions. */
  public static Program of(Program program, Range statement) {
    Map<Signature, List<Rule>> producers = new HashMap<>();
    Deque<Rule> pending = new ArrayDeque<>();
    for (Rule rule : program.rules()) {
      for (Atom head : Occurrence.derivedBy(rule)) {
        producers.computeIfAbsent(head.predicate(), predicate -> new ArrayList<>()).add(rule);
      }
      if (rule.origin().equals(statement)) {
        pending.add(rule);
      }
    }
    Set<Rule> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Rule rule = pending.remove();
      if (kept.add(rule)) {
        List<Atom> mentioned = new ArrayList<>(Occurrence.derivedBy(rule));
        Occurrence.readBy(rule).forEach(read -> mentioned.add(read.literal().atom()));
        for (Atom atom : mentioned) {
          pending.addAll(producers.getOrDefault(atom.predicate(), List.of()));
          producers.remove(atom.predicate());
        }
      }
    }
    List<Rule> rules = program.rules().stream().filter(kept::contains).toList();
    return new Program(rules, program.auxiliaries(), program.shown(), program.theories());
  }
}
