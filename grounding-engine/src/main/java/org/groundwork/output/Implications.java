package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.ground.GroundConditional;
import org.groundwork.ground.IntLists;
import org.groundwork.ground.Literals;

/** Turns conditions in bodies and heads into plain rules. */
final class Implications {
  private Implications() {}

  /** Adds the literals that stand for one implication of a conditional literal. */
  static void addTo(IntArrayList body, GroundConditional conditional, int index, Lane lane) {
    IntLists conjunctions = conditional.conjunctions();
    int condition = conditional.condition(index);
    List<IntArrayList> ways = consequents(conditional, index);
    IntArrayList premise = conjunctions.copy(condition, new IntArrayList());
    if (premise.isEmpty() && ways.size() == 1) {
      body.addAll(ways.get(0));
    } else if (!ways.isEmpty()
        && Saturation.mentions(conjunctions, condition, conditional.recursive())) {
      Saturation saturation = new Saturation(lane, conditional.recursive());
      ways.add(IntArrayList.of(saturation.fails(premise)));
      for (IntArrayList way : ways) {
        lane.connectives.derive(saturation.atom(), way);
      }
      body.add(saturation.atom());
    } else {
      if (!premise.isEmpty()) {
        ways.add(IntArrayList.of(Literals.not(lane.all(premise))));
      }
      body.add(lane.connectives.anyOf(ways));
    }
  }

  static List<IntArrayList> consequents(GroundConditional conditional, int index) {
    List<IntArrayList> consequents = new ArrayList<>(2);
    for (int i = conditional.condition(index) + 1; i < conditional.end(index); i++) {
      consequents.add(conditional.conjunctions().copy(i, new IntArrayList()));
    }
    return consequents;
  }

  /** One choice rule for each different condition. */
  static void choice(IntArrayList head, IntLists conditions, IntArrayList body, Lane lane) {
    Map<IntArrayList, IntArrayList> groups = new LinkedHashMap<>();
    for (int i = 0; i < head.size(); i++) {
      IntArrayList condition = conditions.copy(i, new IntArrayList());
      IntArrayList group = groups.putIfAbsent(condition, IntArrayList.of(head.getInt(i)));
      if (group != null) {
        group.add(head.getInt(i));
      }
    }
    boolean repeated = groups.size() > 4 && body.size() > 4;
    IntArrayList shared = repeated ? IntArrayList.of(lane.all(body)) : body;
    for (Map.Entry<IntArrayList, IntArrayList> group : groups.entrySet()) {
      IntArrayList whole = shared.clone();
      whole.addAll(group.getKey());
      lane.rule(true, group.getValue(), whole);
    }
  }

  /**
   * One condition for each atom of a disjunction, empty if it is certain. Several disjuncts of one
   * atom would lie on a head cycle, which is hard for solvers and which clasp can get wrong.
   */
  static Map<Integer, IntArrayList> byAtom(IntArrayList head, IntLists conditions, Lane lane) {
    Map<Integer, Set<IntArrayList>> all = new LinkedHashMap<>();
    for (int i = 0; i < head.size(); i++) {
      all.computeIfAbsent(head.getInt(i), atom -> new LinkedHashSet<>(2))
          .add(conditions.copy(i, new IntArrayList()));
    }
    Map<Integer, IntArrayList> merged = new LinkedHashMap<>();
    for (Map.Entry<Integer, Set<IntArrayList>> entry : all.entrySet()) {
      List<IntArrayList> ways = new ArrayList<>(entry.getValue());
      IntArrayList condition = ways.contains(IntArrayList.of()) ? IntArrayList.of() : ways.get(0);
      boolean several = ways.size() > 1 && !condition.isEmpty();
      merged.put(
          entry.getKey(), several ? IntArrayList.of(lane.connectives.anyOf(ways)) : condition);
    }
    return merged;
  }

  /** A disjunct {@code a : c} says that c holds, with no need of support, and then a. */
  static void disjunction(IntArrayList head, IntLists conditions, IntArrayList body, Lane lane) {
    IntArrayList disjuncts = new IntArrayList();
    for (Map.Entry<Integer, IntArrayList> entry : byAtom(head, conditions, lane).entrySet()) {
      int atom = entry.getKey();
      IntArrayList condition = entry.getValue();
      disjuncts.add(condition.isEmpty() ? atom : disjunct(atom, lane.all(condition), lane));
    }
    lane.rule(false, disjuncts, body);
  }

  private static int disjunct(int atom, int condition, Lane lane) {
    int disjunct = lane.newAtom();
    lane.connectives.derive(atom, IntArrayList.of(disjunct, condition));
    lane.connectives.derive(disjunct, IntArrayList.of(atom, condition));
    lane.rule(false, new IntArrayList(), IntArrayList.of(disjunct, Literals.not(condition)));
    return disjunct;
  }
}
