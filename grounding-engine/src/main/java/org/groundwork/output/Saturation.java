package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.HashMap;
import java.util.Map;
import org.groundwork.ground.IntLists;
import org.groundwork.ground.Literals;

/**
 * Defines an atom by a formula that is not monotone in atoms which depend on it, after Alviano,
 * Faber and Gebser (2015). Each such atom gets a twin for its falsity. Where the formula holds, all
 * twins are true and a disjunction lets the solver's check of minimality try every smaller set.
 */
final class Saturation {
  private final Lane lane;
  private final IntOpenHashSet recursive;
  private final Map<Integer, Integer> twins = new HashMap<>();
  private final int atom;

  Saturation(Lane lane, IntOpenHashSet recursive) {
    this.lane = lane;
    this.recursive = recursive;
    atom = lane.newAtom();
  }

  /** The atom that is being defined. */
  int atom() {
    return atom;
  }

  /** A literal that holds if the conjunction fails, also in a subset of the answer set. */
  int fails(IntArrayList conjunction) {
    IntArrayList failures = new IntArrayList();
    for (int i = 0; i < conjunction.size(); i++) {
      int literal = conjunction.getInt(i);
      failures.add(recursive.contains(literal) ? twin(literal) : Literals.not(literal));
    }
    return lane.connectives.any(failures);
  }

  private int twin(int original) {
    Integer twin = twins.get(original);
    if (twin == null) {
      twin = lane.newAtom();
      twins.put(original, twin);
      lane.connectives.derive(twin, IntArrayList.of(-original));
      lane.connectives.derive(twin, IntArrayList.of(atom));
      lane.rule(false, IntArrayList.of(original, twin), IntArrayList.of(Literals.not(-atom)));
    }
    return twin;
  }

  static boolean mentions(IntLists lists, int list, IntOpenHashSet recursive) {
    for (int i = 0; i < lists.length(list); i++) {
      if (recursive.contains(lists.get(list, i))) {
        return true;
      }
    }
    return false;
  }
}
