package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import org.groundwork.store.Relation;
import org.groundwork.store.Terms;
import org.groundwork.syntax.Signature;
import org.jspecify.annotations.Nullable;

/** Prints ground terms and atoms as the input language has them, however deep they are. */
final class TermPrinter {
  private final Terms terms;

  /** Pairs of an unfinished function term and the index of its next argument. */
  private final IntArrayList open = new IntArrayList();

  private @Nullable Relation lastRelation;
  private byte[] lastName = {};

  TermPrinter(Terms terms) {
    this.terms = terms;
  }

  @SuppressWarnings("ReferenceEquality")
  void atom(Relation relation, int row, Bytes out) {
    Signature predicate = relation.signature();
    if (relation != lastRelation) {
      lastRelation = relation;
      String name = predicate.negated() ? "-" + predicate.name() : predicate.name();
      lastName = name.getBytes(StandardCharsets.UTF_8);
    }
    out.put(lastName, 0, lastName.length);
    for (int column = 0; column < predicate.arity(); column++) {
      term(relation.rows().get(row, column), out.put(column == 0 ? '(' : ','));
    }
    if (predicate.arity() > 0) {
      out.put(')');
    }
  }

  void term(int term, Bytes out) {
    if (term < Terms.INTERNED) {
      out.number(term);
    } else {
      print(term, false, out);
    }
  }

  /** In a theory atom a minus is an operator, so it needs brackets of its own. */
  void theoryTerm(int term, Bytes out) {
    print(term, true, out);
  }

  private void print(int term, boolean inTheory, Bytes out) {
    begin(term, inTheory, out);
    while (!open.isEmpty()) {
      int function = open.getInt(open.size() - 2);
      int next = open.getInt(open.size() - 1);
      if (next == terms.size(function)) {
        open.size(open.size() - 2);
        end(function, inTheory, out);
      } else {
        open.set(open.size() - 1, next + 1);
        separate(function, next, out);
        begin(terms.argument(function, next), inTheory, out);
      }
    }
  }

  private void begin(int term, boolean inTheory, Bytes out) {
    boolean bracketed = inTheory && hasMinus(term);
    if (bracketed) {
      out.put('(');
    }
    switch (terms.kind(term)) {
      case INFIMUM -> out.put("#inf");
      case SUPREMUM -> out.put("#sup");
      case NUMBER -> out.number(terms.value(term));
      case STRING -> string(term, out);
      case CONSTANT -> constant(term, out);
      case FUNCTION -> {
        beginFunction(term, out);
        return;
      }
    }
    if (bracketed) {
      out.put(')');
    }
  }

  boolean hasMinus(int term) {
    return terms.isNumber(term) ? terms.value(term) < 0 : terms.isNegated(term);
  }

  private void constant(int term, Bytes out) {
    name(term, out);
    char bracket = bracketOf(term);
    if (terms.size(term) == 0) {
      out.put("()");
    } else if (bracket != 0) {
      out.put(closing(bracket));
    }
  }

  private void beginFunction(int function, Bytes out) {
    int name = terms.name(function);
    if (!isOperator(name)) {
      name(name, out);
    }
    if (terms.size(name) == 0 || bracketOf(name) == 0) {
      out.put('(');
    }
    open.add(function);
    open.add(0);
  }

  private void separate(int function, int next, Bytes out) {
    int name = terms.name(function);
    if (isOperator(name)) {
      if (next == terms.size(function) - 1) {
        name(name, out.put(' '));
        out.put(' ');
      }
    } else if (next > 0) {
      out.put(',');
    }
  }

  private void end(int function, boolean inTheory, Bytes out) {
    int name = terms.name(function);
    if (terms.size(name) == 0 && terms.size(function) == 1) {
      out.put(',');
    }
    out.put(closing(bracketOf(name)));
    if (inTheory && hasMinus(function)) {
      out.put(')');
    }
  }

  private static char closing(char bracket) {
    return bracket == '[' ? ']' : bracket == '{' ? '}' : ')';
  }

  /** The opening bracket if this names a tuple, a theory list or a theory set, and otherwise 0. */
  char bracketOf(int name) {
    char first = terms.size(name) == 0 ? '(' : (char) terms.byteAt(name, 0);
    return first == '(' || first == '[' || first == '{' ? first : 0;
  }

  private boolean isOperator(int name) {
    if (bracketOf(name) != 0) {
      return false;
    }
    byte first = terms.byteAt(name, 0);
    return !(Character.isLetter(first) || first == '_' || first == '\'') || isNot(name);
  }

  private boolean isNot(int name) {
    return terms.size(name) == 3
        && terms.byteAt(name, 0) == 'n'
        && terms.byteAt(name, 1) == 'o'
        && terms.byteAt(name, 2) == 't';
  }

  void name(int constant, Bytes out) {
    if (terms.isNegated(constant)) {
      out.put('-');
    }
    int size = terms.size(constant);
    for (int i = 0; i < size; i++) {
      out.put((char) terms.byteAt(constant, i));
    }
  }

  private void string(int term, Bytes out) {
    out.put('"');
    for (int i = 0; i < terms.size(term); i++) {
      char each = (char) terms.byteAt(term, i);
      if (each == '"' || each == '\\' || each == '\n') {
        out.put('\\');
      }
      out.put(each == '\n' ? 'n' : each);
    }
    out.put('"');
  }
}
