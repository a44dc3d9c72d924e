package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Sign;
import org.groundwork.join.Join;
import org.groundwork.plan.Goal;
import org.groundwork.store.Relation;
import org.groundwork.store.Rows;
import org.groundwork.store.Table;

/** Reads the ground literals off a match, leaving out those that are true for certain. */
final class Conjunction {
  private final AtomReader[] atoms;
  private final NestedCursor[] nested;

  /** Whether each literal is just the atom of its row, as in most constraints. */
  private final boolean direct;

  Conjunction(Join join, Evaluation evaluation) {
    List<AtomReader> plain = new ArrayList<>();
    List<NestedCursor> others = new ArrayList<>();
    for (int step : join.plan().conditions()) {
      if (join.plan().steps().get(step).goal() instanceof Goal.Match match) {
        plain.add(new AtomReader(match, evaluation.isDeriving()));
      } else {
        others.add((NestedCursor) join.cursor(step));
      }
    }
    atoms = plain.toArray(new AtomReader[0]);
    nested = others.toArray(new NestedCursor[0]);
    boolean all = true;
    for (AtomReader atom : atoms) {
      all &= atom.sign == Sign.POSITIVE && !atom.dropsFacts && !atom.table.isView();
    }
    direct = all;
  }

  boolean isCertain(int[] values) {
    for (AtomReader atom : atoms) {
      if (atom.literal(values) != 0) {
        return false;
      }
    }
    for (NestedCursor cursor : nested) {
      if (values[cursor.goal.result()] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Replaces the contents of a list by the plain literals. */
  void readPlain(int[] values, IntArrayList literals) {
    if (direct) {
      if (literals.size() != atoms.length) {
        literals.size(atoms.length);
      }
      int[] target = literals.elements();
      for (int i = 0; i < atoms.length; i++) {
        target[i] = atoms[i].firstAtom + values[atoms[i].rowSlot];
      }
      return;
    }
    literals.clear();
    for (AtomReader atom : atoms) {
      int literal = atom.literal(values);
      if (literal != 0) {
        literals.add(literal);
      }
    }
  }

  void addNested(int[] values, GroundWriter writer, IntArrayList literals) {
    for (NestedCursor cursor : nested) {
      if (values[cursor.goal.result()] != 0) {
        cursor.write(writer, literals);
      }
    }
  }

  /** Adds the atoms of the match that depend positively on the rule's head. */
  void addRecursive(int[] values, IntOpenHashSet recursive) {
    for (AtomReader atom : atoms) {
      if (atom.recursive) {
        recursive.add(atom.literal(values));
      }
    }
  }

  private static final class AtomReader {
    private final Table table;
    private final Relation relation;
    private final int rowSlot;
    private final int firstAtom;
    private final Sign sign;
    private final boolean recursive;
    private final boolean mayAppear;
    private final boolean dropsFacts;

    AtomReader(Goal.Match match, boolean deriving) {
      table = match.table();
      relation = match.relation();
      rowSlot = match.row();
      firstAtom = relation.atom(0);
      sign = match.literal().sign();
      recursive = match.isRecursive();
      mayAppear = deriving && match.open();
      dropsFacts = !match.kept() && relation.factCount() > 0;
    }

    /** While atoms are derived, the result only says whether the literal is certain. */
    int literal(int[] values) {
      if (values[rowSlot] == Rows.ABSENT) {
        return mayAppear ? 1 : 0;
      }
      int row = table.origin(values[rowSlot]);
      if (dropsFacts && relation.isFact(row)) {
        return 0;
      }
      int atom = firstAtom + row;
      return sign == Sign.POSITIVE ? atom : Literals.withSign(atom, sign);
    }
  }
}
