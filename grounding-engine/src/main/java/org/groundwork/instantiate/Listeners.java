package org.groundwork.instantiate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.instantiate.DeriveJob.Recipe;
import org.groundwork.plan.Goal;
import org.groundwork.store.Relation;
import org.groundwork.store.Rows;

/** The variants that read the delta of one relation. A ground one wakes only for its own atom. */
final class Listeners {
  private final List<Recipe> general = new ArrayList<>();
  private final List<Recipe> ground = new ArrayList<>();
  private final Map<IntArrayList, List<Recipe>> byAtom = new HashMap<>();

  void add(Goal.Match delta, Recipe recipe) {
    int[] terms = delta.constants().terms();
    if (delta.table().isView() || terms.length < delta.slots().length) {
      general.add(recipe);
    } else {
      ground.add(recipe);
      byAtom.computeIfAbsent(new IntArrayList(terms), unused -> new ArrayList<>()).add(recipe);
    }
  }

  /** Those that may find something in the relation's delta. */
  List<Recipe> woken(Relation relation) {
    if (ground.isEmpty()) {
      return general;
    }
    List<Recipe> woken = new ArrayList<>(general);
    if (relation.size() - relation.settled() >= ground.size()) {
      woken.addAll(ground);
      return woken;
    }
    Rows rows = relation.rows();
    for (int row = relation.settled(); row < rows.size(); row++) {
      IntArrayList atom = new IntArrayList(rows.data(), row * rows.width(), rows.width());
      woken.addAll(byAtom.getOrDefault(atom, List.of()));
    }
    return woken;
  }
}
