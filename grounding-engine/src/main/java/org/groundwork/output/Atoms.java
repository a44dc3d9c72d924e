package org.groundwork.output;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.ground.Literals;
import org.groundwork.store.Index;
import org.groundwork.store.Relation;
import org.groundwork.store.Stop;

/** Numbers the atoms of complete relations, relation by relation, and finds them by number. */
public final class Atoms {
  private final List<Relation> relations = new ArrayList<>();
  private final int[] firsts;
  private final int last;

  /** Numbers the relations that have an atom which is no fact, or with {@code facts} all. */
  public Atoms(List<Relation> all, boolean facts) {
    for (Relation relation : all) {
      if (relation.size() > 0 && (facts || !relation.hasOnlyFacts())) {
        relations.add(relation);
      }
    }
    firsts = new int[relations.size()];
    int count = 0;
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = count + 1;
      relations.get(i).numberFrom(count + 1);
      count = checked((long) count + relations.get(i).size());
    }
    last = count;
  }

  static int checked(long atom) {
    if (atom > Literals.MAX_ATOM) {
      throw Stop.limit(
          "the program has more than " + Literals.MAX_ATOM + " atoms, which no solver reads");
    }
    return (int) atom;
  }

  int last() {
    return last;
  }

  void print(int atom, TermPrinter printer, Bytes out) {
    int index = Index.search(firsts, 0, firsts.length, atom + 1) - 1;
    printer.atom(relations.get(index), atom - firsts[index], out);
  }
}
