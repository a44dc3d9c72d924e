package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.groundwork.core.Element;
import org.groundwork.core.Literal;
import org.groundwork.store.Rows;
import org.groundwork.store.Terms;

/** An aggregate for one match: its set of tuples, the conditions of each, and its guards. */
public final class GroundAggregate {
  /** Ends a chain of conditions. */
  public static final int END = -1;

  private final Literal.Aggregate literal;

  /** Each is padded with {@link Terms#NONE}. */
  private final Rows tuples;

  private final int[] tuple;
  private final IntLists conditions;

  /** For each tuple its latest condition, or END if it is certain; and for each the one before. */
  private final IntArrayList latest = new IntArrayList();

  private final IntArrayList earlier = new IntArrayList();
  private final IntOpenHashSet recursive = new IntOpenHashSet(2);
  private final int[] guards;
  private final Scale scale;

  GroundAggregate(Literal.Aggregate literal, Evaluation evaluation) {
    this.literal = literal;
    int width = 0;
    for (Element element : literal.elements()) {
      width = Math.max(width, element.tuple().size());
    }
    tuples = evaluation.scratch(width);
    conditions = new IntLists(evaluation.budget());
    tuple = new int[width];
    guards = new int[literal.guards().size()];
    scale = new Scale(literal, evaluation);
  }

  void clear() {
    tuples.clear();
    conditions.truncate(0);
    latest.clear();
    earlier.clear();
    recursive.clear();
  }

  int width() {
    return tuple.length;
  }

  /** The padded tuple of a match, in an array that the next call overwrites. */
  int[] tuple(int[] values, int[] slots) {
    for (int i = 0; i < tuple.length; i++) {
      tuple[i] = i < slots.length ? values[slots[i]] : Terms.NONE;
    }
    return tuple;
  }

  void add(int[] values, int[] slots, IntArrayList condition) {
    int index = tuples.add(tuple(values, slots), 0);
    if (index == latest.size()) {
      latest.add(END);
    } else if (isCertain(index)) {
      return;
    }
    if (condition.isEmpty()) {
      latest.set(index, END);
    } else {
      earlier.add(latest.set(index, conditions.size()));
      conditions.add(condition);
    }
  }

  public Literal.Aggregate literal() {
    return literal;
  }

  /** The number of tuples. */
  public int size() {
    return tuples.size();
  }

  /** A term of a tuple, or {@link Terms#NONE} beyond its end. */
  public int term(int index, int position) {
    return position < tuple.length ? tuples.get(index, position) : Terms.NONE;
  }

  public boolean isCertain(int index) {
    return latest.getInt(index) == END;
  }

  /** The first of a tuple's conditions, as an index into {@link #conditions}, or {@link #END}. */
  public int firstCondition(int index) {
    return latest.getInt(index);
  }

  public int nextCondition(int condition) {
    return earlier.getInt(condition);
  }

  public IntLists conditions() {
    return conditions;
  }

  /** The atoms in the conditions that depend positively on the head of the rule. */
  public IntOpenHashSet recursive() {
    return recursive;
  }

  /** The term of each guard. */
  public int[] guards() {
    return guards;
  }

  public Scale scale() {
    return scale;
  }
}
