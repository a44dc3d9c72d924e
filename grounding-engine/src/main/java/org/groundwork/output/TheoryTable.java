package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.groundwork.ground.GroundTheoryAtom;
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
  private final Map<Integer, Integer> termIds = new HashMap<>();
  private final Map<IntArrayList, Integer> elementIds = new HashMap<>();
  private final Map<IntArrayList, Integer> atoms = new HashMap<>();

  TheoryTable(Assembler assembler, Terms terms, Bytes out) {
    this.assembler = assembler;
    this.terms = terms;
    this.out = out;
    scratch = new Bytes(terms.budget());
    printer = new TermPrinter(terms);
  }

  /** The atom that stands for a theory atom, or 0 for a directive. */
  int atom(Chunk.Theory late) {
    GroundTheoryAtom atom = late.atom();
    Set<Integer> elements = new TreeSet<>();
    for (int i = 0; i < atom.tuples().size(); i++) {
      elements.add(element(atom.tuples().copy(i, new IntArrayList()), late.conditions().get(i)));
    }
    IntArrayList fields = IntArrayList.of(term(atom.name()), elements.size());
    fields.addAll(elements);
    boolean guarded = atom.operator() != Terms.NONE;
    if (guarded) {
      fields.add(term(atom.operator()));
      fields.add(term(atom.guard()));
    }
    Integer number = atoms.get(fields);
    if (number == null) {
      number = late.directive() ? 0 : assembler.newAtom();
      atoms.put(fields, number);
      line(guarded ? 6 : 5, number, fields);
    }
    return number;
  }

  private int element(IntArrayList tuple, IntArrayList condition) {
    IntArrayList fields = IntArrayList.of(tuple.size());
    for (int i = 0; i < tuple.size(); i++) {
      fields.add(term(tuple.getInt(i)));
    }
    fields.add(condition.size());
    for (int i = 0; i < condition.size(); i++) {
      fields.add(assembler.global(condition.getInt(i)));
    }
    Integer id = elementIds.get(fields);
    if (id == null) {
      id = elementIds.size();
      elementIds.put(fields, id);
      line(4, id, fields);
    }
    return id;
  }

  /** Writes the parts of a term before the term itself. */
  private int term(int root) {
    IntArrayList waiting = IntArrayList.of(root);
    while (!waiting.isEmpty()) {
      int term = waiting.topInt();
      int before = waiting.size();
      IntArrayList parts = termIds.containsKey(term) ? new IntArrayList() : parts(term);
      for (int i = parts.size() - 1; i >= 0; i--) {
        if (!termIds.containsKey(parts.getInt(i))) {
          waiting.push(parts.getInt(i));
        }
      }
      if (waiting.size() == before) {
        waiting.popInt();
        if (termIds.putIfAbsent(term, termIds.size()) == null) {
          define(term, parts);
        }
      }
    }
    return idOf(root);
  }

  private int idOf(int term) {
    return Objects.requireNonNull(termIds.get(term));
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
  private IntArrayList parts(int term) {
    IntArrayList parts = new IntArrayList();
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
    return parts;
  }

  private void define(int term, IntArrayList parts) {
    char bracket = bracket(term);
    IntArrayList fields = new IntArrayList();
    if (bracket != 0) {
      fields.add(bracket == '(' ? TUPLE : bracket == '{' ? SET : LIST);
    }
    for (int i = 0; i < parts.size(); i++) {
      fields.add(idOf(parts.getInt(i)));
    }
    if (!fields.isEmpty()) {
      fields.add(1, fields.size() - 1);
      line(2, idOf(term), fields);
    } else if (terms.isNumber(term)) {
      line(0, idOf(term), IntArrayList.of(terms.value(term)));
    } else {
      scratch.size = 0;
      printer.term(term, scratch);
      out.put("9 1").field(idOf(term)).field(scratch.size).put(' ');
      out.put(scratch.array(), 0, scratch.size).put('\n');
    }
  }

  private void line(int kind, int id, IntArrayList fields) {
    out.put('9').field(kind).field(id);
    for (int i = 0; i < fields.size(); i++) {
      out.field(fields.getInt(i));
    }
    out.put('\n');
  }
}
