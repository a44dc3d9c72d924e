package org.groundwork.analyse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.groundwork.core.Atom;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/**
 * Predicates that depend on each other and the rules that derive them, or the rules of one
 * statement that derives nothing.
 *
 * @param id its place in an order in which every component follows those that it depends on
 * @param stages the rules, in groups that run one after another
 */
public record Component(
    int id,
    List<Signature> predicates,
    List<List<StagedRule>> stages,
    List<Integer> dependsOn,
    boolean recursive) {

  /** The plans of a stage are all held at once, which thousands of rules make dear. */
  private static final int RULES_PER_STAGE = 500;

  /** The components of a program, by id. Predicates that only have facts belong to none. */
  public static List<Component> of(Program program) {
    DependencyGraph graph = DependencyGraph.of(program);
    Map<Integer, List<StagedRule>> deriving = new TreeMap<>();
    Map<Range, List<StagedRule>> byStatement = new HashMap<>();
    List<List<StagedRule>> others = new ArrayList<>();
    for (Rule rule : program.rules()) {
      List<Atom> heads = Occurrence.derivedBy(rule);
      List<StagedRule> group =
          heads.isEmpty()
              ? byStatement.computeIfAbsent(rule.origin(), unused -> new ArrayList<>())
              : deriving.computeIfAbsent(
                  graph.componentOf(heads.get(0).predicate()), unused -> new ArrayList<>());
      if (heads.isEmpty() && group.isEmpty()) {
        others.add(group);
      }
      group.add(new StagedRule(rule));
    }

    List<Component> components = new ArrayList<>();
    Map<Signature, Integer> owners = new HashMap<>();
    for (Collection<List<StagedRule>> groups : List.of(deriving.values(), others)) {
      for (List<StagedRule> rules : groups) {
        components.add(of(components.size(), rules, owners));
      }
    }
    return components;
  }

  private static Component of(int id, List<StagedRule> rules, Map<Signature, Integer> owners) {
    List<Signature> predicates = new ArrayList<>();
    for (StagedRule rule : rules) {
      for (Atom head : Occurrence.derivedBy(rule.rule())) {
        if (owners.putIfAbsent(head.predicate(), id) == null) {
          predicates.add(head.predicate());
        }
      }
    }
    Set<Integer> needed = new TreeSet<>();
    for (StagedRule rule : rules) {
      for (Occurrence read : Occurrence.readBy(rule.rule())) {
        Integer owner = owners.get(read.literal().atom().predicate());
        if (owner != null) {
          needed.add(owner);
        }
      }
    }
    boolean recursive = needed.remove(id);
    List<List<StagedRule>> stages = recursive ? Stages.of(rules) : inPortions(rules);
    return new Component(id, predicates, stages, List.copyOf(needed), recursive);
  }

  private static List<List<StagedRule>> inPortions(List<StagedRule> rules) {
    List<List<StagedRule>> stages = new ArrayList<>(1);
    for (int from = 0; from < rules.size(); from += RULES_PER_STAGE) {
      stages.add(rules.subList(from, Math.min(rules.size(), from + RULES_PER_STAGE)));
    }
    return stages;
  }
}
