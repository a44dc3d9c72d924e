package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.ground.Literals;

/**
 * Defines helper atoms for formulas. Each is determined by the atoms that it is made of, so that it
 * never changes the number of answer sets, and one task defines the same formula only once.
 */
final class Connectives {
  static final int ALL = 0;
  static final int ANY = 1;
  static final int AT_LEAST = 2;
  static final int COMPLEMENT = 3;

  /** Beyond so many remembered literals all is forgotten, so that memory stays bounded. */
  private static final int MOST_REMEMBERED = 1 << 20;

  private final Lane lane;
  private final Map<IntArrayList, Integer> defined = new HashMap<>();
  private final IntArrayList key = new IntArrayList(0);
  private int remembered;

  Connectives(Lane lane) {
    this.lane = lane;
  }

  /** The atom of a formula. A result below zero is the negation of a new one, yet to be defined. */
  int recall(int connective, IntArrayList operands) {
    key.clear();
    key.add(connective);
    key.addElements(1, operands.elements(), 0, operands.size());
    Integer known = defined.get(key);
    if (known != null) {
      return known;
    }
    remembered += key.size() + 16;
    if (remembered > MOST_REMEMBERED) {
      defined.clear();
      remembered = 0;
    }
    int atom = lane.newAtom();
    defined.put(key.clone(), atom);
    return -atom;
  }

  int all(IntArrayList literals) {
    if (literals.size() == 1) {
      return literals.getInt(0);
    }
    int atom = recall(ALL, literals);
    if (atom < 0) {
      derive(-atom, literals);
    }
    return Math.abs(atom);
  }

  int any(IntArrayList literals) {
    if (literals.size() == 1) {
      return literals.getInt(0);
    }
    int atom = recall(ANY, literals);
    for (int i = 0; atom < 0 && i < literals.size(); i++) {
      derive(-atom, IntArrayList.of(literals.getInt(i)));
    }
    return Math.abs(atom);
  }

  /** A disjunction of conjunctions, with one rule for each and no atom between. */
  int anyOf(List<IntArrayList> conjunctions) {
    if (conjunctions.size() == 1) {
      return all(conjunctions.get(0));
    }
    IntArrayList flat = new IntArrayList();
    for (IntArrayList conjunction : conjunctions) {
      flat.addAll(conjunction);
      flat.add(0);
    }
    int atom = recall(ANY, flat);
    for (int i = 0; atom < 0 && i < conjunctions.size(); i++) {
      derive(-atom, conjunctions.get(i));
    }
    return Math.abs(atom);
  }

  /** The same literal with at most one {@code not}. */
  int single(int literal) {
    if (!Literals.isNegatedTwice(literal)) {
      return literal;
    }
    IntArrayList once = IntArrayList.of(Literals.not(literal));
    int atom = recall(COMPLEMENT, once);
    if (atom < 0) {
      derive(-atom, once);
    }
    return -Math.abs(atom);
  }

  void derive(int atom, IntArrayList body) {
    lane.rule(false, IntArrayList.of(atom), body);
  }
}
