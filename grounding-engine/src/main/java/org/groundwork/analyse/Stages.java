package org.groundwork.analyse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Atom;
import org.groundwork.core.Literal;
import org.groundwork.syntax.Signature;

/**
 * Divides the rules of a component into stages that run one after another: first the exit rules,
 * then the recursive ones. It looks at the atoms' terms, because programs often keep unrelated
 * things in one predicate, and {@code val(sum,S)} should be a fact once {@code val(item(I),V)} is.
 *
 * <p>The graph leads from a rule to the patterns that it reads, from those to the head patterns
 * that unify with them, and from those to their rules. The rules are its first nodes.
 */
final class Stages {
  private record Read(int rule, Literal literal, int pattern) {}

  private final List<IntArrayList> all = new ArrayList<>();
  private final List<IntArrayList> positive = new ArrayList<>();
  private final Map<Signature, PatternIndex> heads = new HashMap<>();
  private final List<Read> reads = new ArrayList<>();

  private Stages() {}

  /** Orders the rules, and tells each which of its literals are open. */
  static List<List<StagedRule>> of(List<StagedRule> rules) {
    Stages graph = new Stages();
    for (int i = 0; i < rules.size(); i++) {
      graph.newNode();
    }
    graph.addHeads(rules);
    graph.addReads(rules);
    int[] end = graph.ends(rules.size());
    for (Read read : graph.reads) {
      if (end[read.pattern()] >= end[read.rule()]) {
        rules.get(read.rule()).open(read.literal());
      }
    }
    List<List<StagedRule>> stages = new ArrayList<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      while (stages.size() < end[rule]) {
        stages.add(new ArrayList<>());
      }
      stages.get(end[rule] - 1).add(rules.get(rule));
    }
    return stages;
  }

  private void addHeads(List<StagedRule> rules) {
    Map<String, Integer> patterns = new HashMap<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      for (Atom atom : Occurrence.derivedBy(rules.get(rule).rule())) {
        Integer pattern = patterns.putIfAbsent(Pattern.key(atom), all.size());
        if (pattern == null) {
          pattern = newNode();
          heads
              .computeIfAbsent(atom.predicate(), predicate -> new PatternIndex(predicate.arity()))
              .add(atom, pattern);
        }
        link(pattern, rule, true);
      }
    }
  }

  private void addReads(List<StagedRule> rules) {
    Map<String, Integer> patterns = new HashMap<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      for (Occurrence read : Occurrence.readBy(rules.get(rule).rule())) {
        Atom atom = read.literal().atom();
        PatternIndex providers = heads.get(atom.predicate());
        if (providers == null) {
          continue;
        }
        Integer pattern = patterns.putIfAbsent(Pattern.key(atom), all.size());
        if (pattern == null) {
          pattern = newNode();
          for (int head : providers.matching(atom).toIntArray()) {
            link(pattern, head, true);
          }
        }
        link(rule, pattern, read.positive());
        reads.add(new Read(rule, read.literal(), pattern));
      }
    }
  }

  /**
   * For each node, the number of stages after which it is complete. A node waits for all that it
   * reads, except for what it reads through negation on a cycle.
   */
  private int[] ends(int ruleCount) {
    int[] cycle = StrongComponents.of(all);
    int[] group = StrongComponents.of(positive);
    int[] order = new int[all.size()];
    Arrays.setAll(order, node -> node);
    IntArrays.mergeSort(
        order, (a, b) -> cycle[a] != cycle[b] ? cycle[a] - cycle[b] : group[a] - group[b]);

    int[] groupEnd = new int[all.size()];
    int[] groupLength = new int[all.size()];
    for (int rule = 0; rule < ruleCount; rule++) {
      groupLength[group[rule]] = 1;
    }
    for (int node : order) {
      int start = 0;
      for (int needed : positive.get(node).toIntArray()) {
        start = Math.max(start, group[needed] == group[node] ? 0 : groupEnd[group[needed]]);
      }
      for (int needed : all.get(node).toIntArray()) {
        start = Math.max(start, cycle[needed] == cycle[node] ? 0 : groupEnd[group[needed]]);
      }
      groupEnd[group[node]] = Math.max(groupEnd[group[node]], start + groupLength[group[node]]);
    }
    int[] end = new int[all.size()];
    Arrays.setAll(end, node -> groupEnd[group[node]]);
    return end;
  }

  private int newNode() {
    all.add(new IntArrayList());
    positive.add(new IntArrayList());
    return all.size() - 1;
  }

  private void link(int from, int to, boolean isPositive) {
    all.get(from).add(to);
    if (isPositive) {
      positive.get(from).add(to);
    }
  }
}
