package org.groundwork.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a literal is joined with: a relation, or its view through a {@link Shape}. Views and indexes
 * are built on demand, and catch up with the relation whenever they are asked for.
 */
public final class Table {
  /** Which rows a literal reads in a round of semi-naive evaluation. */
  public enum Age {
    ALL,
    OLD,
    DELTA
  }

  private static final int[] NO_ORIGINS = {};
  private static final Index[] NO_INDEXES = {};

  private final Relation relation;
  private final Rows rows;
  private final @Nullable Shape shape;
  private volatile Index[] indexes = NO_INDEXES;
  private final Map<IntArrayList, int[]> counts = new HashMap<>(2);

  /** For a view, the relation's row behind each of its own. */
  private int[] origins = NO_ORIGINS;

  private volatile int seen;

  Table(Relation relation, Rows rows, @Nullable Shape shape) {
    this.relation = relation;
    this.rows = rows;
    this.shape = shape;
  }

  public Relation relation() {
    return relation;
  }

  public Rows rows() {
    if (shape != null && seen < relation.size()) {
      catchUp(shape);
    }
    return rows;
  }

  private synchronized void catchUp(Shape filter) {
    int[] stack = filter.newStack();
    int[] leaves = new int[rows.width()];
    for (int row = seen; row < relation.size(); row++) {
      if (filter.match(relation, row, stack, leaves)) {
        origins = relation.budget().grow(origins, rows.size() + 1L);
        origins[rows.add(leaves, 0)] = row;
      }
    }
    seen = relation.size();
  }

  public boolean isView() {
    return shape != null;
  }

  /** The relation's row behind a row of this table. */
  public int origin(int row) {
    return shape == null ? row : origins[row];
  }

  /** The first row of that age. */
  public int start(Age age) {
    return age == Age.DELTA ? settled() : 0;
  }

  /** The row after the last of that age. */
  public int end(Age age) {
    return age == Age.OLD ? settled() : rows().size();
  }

  private int settled() {
    if (shape == null) {
      return relation.settled();
    }
    int size = rows().size();
    int earliest = Math.max(0, size - (relation.size() - relation.settled()));
    return Index.search(origins, earliest, size, relation.settled());
  }

  /** The index on these columns, in ascending order. */
  public Index index(int[] columns) {
    Index index = findIndex(columns);
    if (index == null) {
      index = addIndex(columns);
    }
    index.catchUp(rows());
    return index;
  }

  private @Nullable Index findIndex(int[] columns) {
    for (Index index : indexes) {
      if (Arrays.equals(index.columns(), columns)) {
        return index;
      }
    }
    return null;
  }

  private synchronized Index addIndex(int[] columns) {
    Index index = findIndex(columns);
    if (index == null) {
      index = new Index(columns, relation.budget());
      Index[] more = Arrays.copyOf(indexes, indexes.length + 1);
      more[indexes.length] = index;
      indexes = more;
    }
    return index;
  }

  /** The rows of an age that have these terms in these columns. */
  public Selection select(int[] columns, int[] terms, Age age) {
    int start = start(age);
    int end = end(age);
    if (columns.length == 0) {
      return new Selection(this, rows, null, start, end);
    }
    if (columns.length == rows.width()) {
      int row = rows.find(terms, places(terms));
      return new Selection(this, rows, null, row, row >= start && row < end ? row + 1 : row);
    }
    Index index = index(columns);
    int group = index.keys().find(terms, places(terms));
    if (group == Rows.ABSENT) {
      return new Selection(this, rows, null, 0, 0);
    }
    int[] members = index.members();
    int first = Index.search(members, index.start(group), index.end(group), start);
    int last = Index.search(members, first, index.end(group), end);
    return new Selection(this, rows, members, first, last);
  }

  private static int[] places(int[] terms) {
    int[] places = new int[terms.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = i;
    }
    return places;
  }

  /** The counts of distinct terms that all equal selections share; 0 where none is made yet. */
  synchronized int[] counts(IntArrayList selection) {
    int[] known = counts.get(selection);
    if (known == null) {
      known = new int[rows.width()];
      counts.put(selection, known);
    }
    return known;
  }
}
