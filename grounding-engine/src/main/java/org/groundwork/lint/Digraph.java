package org.groundwork.lint;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.groundwork.analyse.StrongComponents;

/** Finds cycles among arcs between numbered nodes. A cycle lists its arcs head to tail. */
final class Digraph {
  /** An arc. */
  interface Arc {
    int from();

    int to();
  }

  /** A node, reached over an even or an odd number of marked arcs. */
  private record Visit(int node, boolean odd) {}

  private Digraph() {}

  /** The arcs that lie on a cycle, in their order, grouped by strongly connected component. */
  static <A extends Arc> Collection<List<A>> components(List<A> arcs) {
    List<IntArrayList> successors = new ArrayList<>();
    for (A arc : arcs) {
      while (successors.size() <= Math.max(arc.from(), arc.to())) {
        successors.add(new IntArrayList());
      }
      successors.get(arc.from()).add(arc.to());
    }
    int[] component = StrongComponents.of(successors);
    Map<Integer, List<A>> groups = new LinkedHashMap<>();
    for (A arc : arcs) {
      if (component[arc.from()] == component[arc.to()]) {
        groups.computeIfAbsent(component[arc.from()], unused -> new ArrayList<>()).add(arc);
      }
    }
    return groups.values();
  }

  /** The shortest cycle that starts with {@code first}, an arc of the component. */
  static <A extends Arc> List<A> cycleThrough(A first, List<A> component) {
    List<A> cycle = new ArrayList<>(List.of(first));
    cycle.addAll(path(first.to(), first.from(), component));
    return cycle;
  }

  /** The shortest path between two nodes of a component. */
  static <A extends Arc> List<A> path(int from, int to, List<A> component) {
    return walk(from, new Visit(to, false), component, arc -> false);
  }

  /** A cycle with an odd number of marked arcs that repeats no node; empty if there is none. */
  static <A extends Arc> List<A> oddCycle(List<A> component, Predicate<A> marked) {
    int start = component.get(0).from();
    List<A> walk = walk(start, new Visit(start, true), component, marked);
    // The walk is shortest, so it meets a node again only with the other parity.
    Map<Integer, Integer> left = new HashMap<>();
    for (int i = 0; i < walk.size(); i++) {
      left.put(walk.get(i).from(), i);
      Integer earlier = left.get(walk.get(i).to());
      if (earlier != null) {
        return walk.subList(earlier, i + 1);
      }
    }
    return List.of();
  }

  private static <A extends Arc> List<A> walk(
      int from, Visit goal, List<A> arcs, Predicate<A> marked) {
    Map<Integer, List<A>> outgoing = new HashMap<>();
    for (A arc : arcs) {
      outgoing.computeIfAbsent(arc.from(), unused -> new ArrayList<>()).add(arc);
    }
    Visit start = new Visit(from, false);
    Map<Visit, A> arrivals = new HashMap<>();
    Deque<Visit> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty() && !pending.peek().equals(goal)) {
      Visit visit = pending.remove();
      for (A arc : outgoing.getOrDefault(visit.node(), List.of())) {
        Visit next = new Visit(arc.to(), visit.odd() != marked.test(arc));
        if (!next.equals(start) && arrivals.putIfAbsent(next, arc) == null) {
          pending.add(next);
        }
      }
    }
    List<A> walk = new ArrayList<>();
    Visit visit = goal;
    for (A arc = arrivals.get(visit); arc != null; arc = arrivals.get(visit)) {
      walk.add(arc);
      visit = new Visit(arc.from(), visit.odd() != marked.test(arc));
    }
    Collections.reverse(walk);
    return walk;
  }
}
