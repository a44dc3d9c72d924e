package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.groundwork.ground.GroundTheoryAtom;
import org.groundwork.store.Numbering;
import org.groundwork.store.Rows;
import org.groundwork.store.Terms;

/** Numbers the terms, elements and atoms of theories in aspif, and writes each once. */
final class TheoryTable {
  private static final int TUPLE = -1;
  private static final int SET = -2;
  private static final int LIST = -3;

  private final Assembler assembler;
  private final Terms terms;
  private final TermPrinter printer;
  private final Bytes out;
  private final Bytes scratch;
  private final Numbering termIds;
  private final Numbering elementIds;
  private final Numbering atomIds;

  /** What stands for each theory atom, by its id. */
  private final IntArrayList atoms = new IntArrayList();

  // Used again for each atom: this is the serial end of the output.
  private final IntArrayList elements = new IntArrayList();
  private final IntArrayList fields = new IntArrayList();
  private final IntArrayList waiting = new IntArrayList();
  private final IntArrayList parts = new IntArrayList();

  TheoryTable(Assembler assembler, Terms terms, Bytes out) {
    this.assembler = assembler;
    this.terms = terms;
    this.out = out;
    scratch = new Bytes(terms.budget());
    printer = new TermPrinter(terms);
    termIds = new Numbering(terms.budget());
    elementIds = new Numbering(terms.budget());
    atomIds = new Numbering(terms.budget());
  }

  /** The atom that stands for a theory atom, or 0 for a directive. */
  int atom(Chunk.Theory late) {
    GroundTheoryAtom atom = late.atom();
    elements.clear();
    for (int i = 0; i < atom.tuples().size(); i++) {
      elements.add(element(atom, i));
    }
    Arrays.sort(elements.elements(), 0, elements.size());
    fields.clear();
    fields.add(term(atom.name()));
    fields.add(0);
    for (int i = 0; i < elements.size(); i++) {
      if (i == 0 || elements.getInt(i) != elements.getInt(i - 1)) {
        fields.add(elements.getInt(i));
      }
    }
    fields.set(1, fields.size() - 2);
    boolean guarded = atom.operator() != Terms.NONE;
    if (guarded) {
      fields.add(term(atom.operator()));
      fields.add(term(atom.guard()));
    }
    int id = atomIds.add(fields);
    if (id == atoms.size()) {
      atoms.add(late.directive() ? 0 : assembler.newAtom());
      line(guarded ? 6 : 5, atoms.getInt(id), fields);
    }
    return atoms.getInt(id);
  }

  private int element(GroundTheoryAtom atom, int index) {
    fields.clear();
    fields.add(atom.tuples().length(index));
    for (int i = 0; i < atom.tuples().length(index); i++) {
      fields.add(term(atom.tuples().get(index, i)));
    }
    fields.add(atom.conditions().length(index));
    for (int i = 0; i < atom.conditions().length(index); i++) {
      fields.add(assembler.global(atom.conditions().get(index, i)));
    }
    int fresh = elementIds.size();
    int id = elementIds.add(fields);
    if (id == fresh) {
      line(4, id, fields);
    }
    return id;
  }

  /** Writes the parts of a term before the term itself. */
  private int term(int root) {
    int id = termIds.find(root);
    if (id != Rows.ABSENT) {
      return id;
    }
    waiting.push(root);
    while (!waiting.isEmpty()) {
      int term = waiting.topInt();
      if (termIds.find(term) != Rows.ABSENT) {
        waiting.popInt();
      } else if (!awaitParts(term)) {
        define(waiting.popInt());
      }
    }
    return termIds.size() - 1;
  }

  /** Lists the parts of a term. Returns whether some are yet to be written. */
  private boolean awaitParts(int term) {
    listParts(term);
    int before = waiting.size();
    for (int i = parts.size() - 1; i >= 0; i--) {
      if (termIds.find(parts.getInt(i)) == Rows.ABSENT) {
        waiting.push(parts.getInt(i));
      }
    }
    return waiting.size() > before;
  }

  /** A minus is an operator here, as it is for gringo. */
  private boolean isMinus(int term) {
    return printer.hasMinus(term) && term != Integer.MIN_VALUE;
  }

  /** The bracket of a tuple, a list or a set, and 0 for any other term. */
  private char bracket(int term) {
    Terms.Kind kind = terms.kind(term);
    if (isMinus(term) || (kind != Terms.Kind.CONSTANT && kind != Terms.Kind.FUNCTION)) {
      return 0;
    }
    return printer.bracketOf(kind == Terms.Kind.CONSTANT ? term : terms.name(term));
  }

  /** The name, unless it is a bracket, and the arguments. */
  private void listParts(int term) {
    parts.clear();
    if (isMinus(term)) {
      parts.add(terms.constant("-", false));
      parts.add(terms.isNumber(term) ? terms.number(-term) : terms.flipSign(term));
    } else if (terms.kind(term) == Terms.Kind.FUNCTION) {
      if (bracket(term) == 0) {
        parts.add(terms.name(term));
      }
      for (int i = 0; i < terms.size(term); i++) {
        parts.add(terms.argument(term, i));
      }
    }
  }

  /** Writes a term whose parts have just been listed. */
  private void define(int term) {
    int id = termIds.add(term);
    char bracket = bracket(term);
    for (int i = 0; i < parts.size(); i++) {
      parts.set(i, termIds.find(parts.getInt(i)));
    }
    if (bracket != 0) {
      parts.add(0, bracket == '(' ? TUPLE : bracket == '{' ? SET : LIST);
    }
    if (!parts.isEmpty()) {
      parts.add(1, parts.size() - 1);
      line(2, id, parts);
    } else if (terms.isNumber(term)) {
      out.put("9 0").field(id).field(terms.value(term)).put('\n');
    } else {
      scratch.size = 0;
      printer.term(term, scratch);
      out.put("9 1").field(id).field(scratch.size).put(' ');
      out.put(scratch.array(), 0, scratch.size).put('\n');
    }
  }

  private void line(int kind, int id, IntArrayList numbers) {
    out.put('9').field(kind).field(id);
    for (int i = 0; i < numbers.size(); i++) {
      out.field(numbers.getInt(i));
    }
    out.put('\n');
  }
}
