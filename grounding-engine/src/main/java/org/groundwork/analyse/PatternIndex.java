package org.groundwork.analyse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Atom;

/** The head patterns of one predicate, searchable without trying each of a ground program's. */
public final class PatternIndex {
  private record Entry(Atom atom, int node) {}

  private record Column(Map<String, List<Entry>> byValue, List<Entry> open) {}

  private final List<Entry> all = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  public PatternIndex(int arity) {
    for (int i = 0; i < arity; i++) {
      columns.add(new Column(new HashMap<>(), new ArrayList<>()));
    }
  }

  public void add(Atom atom, int node) {
    Entry entry = new Entry(atom, node);
    all.add(entry);
    for (int i = 0; i < columns.size(); i++) {
      String value = Pattern.valueKey(atom.arguments().get(i));
      if (value == null) {
        columns.get(i).open().add(entry);
      } else {
        columns.get(i).byValue().computeIfAbsent(value, unused -> new ArrayList<>()).add(entry);
      }
    }
  }

  /** The nodes of the patterns that may unify with the atom. */
  public IntArrayList matching(Atom atom) {
    List<Entry> equal = all;
    List<Entry> open = List.of();
    for (int i = 0; i < columns.size(); i++) {
      String value = Pattern.valueKey(atom.arguments().get(i));
      if (value != null) {
        Column column = columns.get(i);
        List<Entry> sameValue = column.byValue().getOrDefault(value, List.of());
        if (sameValue.size() + column.open().size() < equal.size() + open.size()) {
          equal = sameValue;
          open = column.open();
        }
      }
    }
    IntArrayList nodes = new IntArrayList();
    for (List<Entry> candidates : List.of(equal, open)) {
      for (Entry entry : candidates) {
        if (Pattern.mayUnify(atom, entry.atom())) {
          nodes.add(entry.node());
        }
      }
    }
    return nodes;
  }
}
