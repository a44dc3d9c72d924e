package org.groundwork.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.groundwork.core.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms that may have an instance in common with another, without comparing all pairs: a
 * group is divided at any position where each member has a fixed symbol.
 */
final class Overlaps {
  /** What stands at some position in the term with the given index. */
  private record Part(int index, Term term) {}

  private Overlaps() {}

  /** The indexes of the terms that could not be told apart from all others. */
  static BitSet among(List<? extends Term> terms) {
    BitSet overlapping = new BitSet();
    List<Part> all = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      all.add(new Part(i, terms.get(i)));
    }
    Queue<List<Part>> groups = new ArrayDeque<>(List.of(all));
    while (!groups.isEmpty()) {
      List<Part> group = groups.remove();
      if (group.size() < 2) {
        continue;
      }
      Collection<List<Part>> divided = divide(group);
      for (List<Part> parts : divided) {
        List<Part> whole = new ArrayList<>();
        for (Part part : parts) {
          whole.add(all.get(part.index));
        }
        groups.add(whole);
      }
      if (divided.isEmpty()) {
        for (Part part : group) {
          overlapping.set(part.index);
        }
      }
    }
    return overlapping;
  }

  /** Two or more groups that differ at or below this position, or none. */
  private static Collection<List<Part>> divide(List<Part> parts) {
    Map<String, List<Part>> bySymbol = new HashMap<>();
    for (Part part : parts) {
      String symbol = symbol(part.term);
      if (symbol == null) {
        return List.of();
      }
      bySymbol.computeIfAbsent(symbol, key -> new ArrayList<>()).add(part);
    }
    if (bySymbol.size() > 1) {
      return bySymbol.values();
    }
    int arity = parts.get(0).term instanceof Term.Function first ? first.arguments().size() : 0;
    Collection<List<Part>> divided = List.of();
    for (int i = 0; i < arity && divided.isEmpty(); i++) {
      List<Part> arguments = new ArrayList<>();
      for (Part part : parts) {
        arguments.add(new Part(part.index, ((Term.Function) part.term).arguments().get(i)));
      }
      divided = divide(arguments);
    }
    return divided;
  }

  private static @Nullable String symbol(Term term) {
    if (term instanceof Term.Function function) {
      return (function.negated() ? "-" : "") + function.name() + "/" + function.arguments().size();
    }
    return Terms.isOpen(term) ? null : Printer.print(term);
  }
}
