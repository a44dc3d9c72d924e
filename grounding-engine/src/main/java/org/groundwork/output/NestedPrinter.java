package org.groundwork.output;

import java.util.Arrays;
import java.util.List;
import org.groundwork.core.Literal;
import org.groundwork.ground.GroundAggregate;
import org.groundwork.ground.GroundTheoryAtom;
import org.groundwork.ground.IntLists;
import org.groundwork.ground.Literals;
import org.groundwork.store.Budget;
import org.groundwork.store.Terms;

/** Prints the literals that have conditions inside. Their conditions hold only the user's atoms. */
final class NestedPrinter {
  private final Atoms atoms;
  private final TermPrinter printer;
  private final Bytes text;

  NestedPrinter(Atoms atoms, TermPrinter printer, Budget budget) {
    text = new Bytes(budget);
    this.atoms = atoms;
    this.printer = printer;
  }

  static void sign(int literal, Bytes out) {
    out.put(literal < 0 ? "not " : Literals.isNegatedTwice(literal) ? "not not " : "");
  }

  private void literal(int literal, Bytes out) {
    sign(literal, out);
    atoms.print(Literals.atom(literal), printer, out);
  }

  /** A colon and the literals, if there are any. */
  void condition(IntLists conditions, int index, Bytes out) {
    for (int i = 0; i < conditions.length(index); i++) {
      literal(conditions.get(index, i), out.put(i == 0 ? " : " : ", "));
    }
  }

  private byte[] take() {
    byte[] bytes = Arrays.copyOf(text.array(), text.size);
    text.size = 0;
    return bytes;
  }

  /** A consequent of 0 is false. */
  byte[] implication(int consequent, IntLists conditions, int index) {
    if (consequent == 0) {
      text.put("#false");
    } else {
      literal(consequent, text);
    }
    condition(conditions, index, text);
    return take();
  }

  byte[] aggregate(GroundAggregate aggregate) {
    List<Literal.Aggregate.Guard> guards = aggregate.literal().guards();
    if (guards.size() > 1) {
      printer.term(aggregate.guards()[0], text);
      text.put(' ').put(guards.get(0).order().mirrored().symbol()).put(' ');
    }
    text.put(keyword(aggregate.literal().function())).put(" {");
    for (int tuple = 0; tuple < aggregate.size(); tuple++) {
      elements(aggregate, tuple);
    }
    text.put(" }");
    if (!guards.isEmpty()) {
      int last = guards.size() - 1;
      text.put(' ').put(guards.get(last).order().symbol()).put(' ');
      printer.term(aggregate.guards()[last], text);
    }
    return take();
  }

  private static String keyword(Literal.Aggregate.Function function) {
    return switch (function) {
      case COUNT -> "#count";
      case SUM -> "#sum";
      case SUM_PLUS -> "#sum+";
      case MIN -> "#min";
      case MAX -> "#max";
    };
  }

  private void elements(GroundAggregate aggregate, int tuple) {
    int condition = aggregate.firstCondition(tuple);
    text.put(tuple == 0 ? " " : "; ");
    tuple(aggregate, tuple);
    if (condition == GroundAggregate.END && aggregate.term(tuple, 0) == Terms.NONE) {
      text.put(" : #true");
    }
    while (condition != GroundAggregate.END) {
      condition(aggregate.conditions(), condition, text);
      condition = aggregate.nextCondition(condition);
      if (condition != GroundAggregate.END) {
        text.put("; ");
        tuple(aggregate, tuple);
      }
    }
  }

  private void tuple(GroundAggregate aggregate, int tuple) {
    if (aggregate.literal().countsLiterals()) {
      text.number(tuple + 1);
      return;
    }
    for (int i = 0; aggregate.term(tuple, i) != Terms.NONE; i++) {
      printer.term(aggregate.term(tuple, i), text.put(i == 0 ? "" : ","));
    }
  }

  byte[] theoryAtom(GroundTheoryAtom atom) {
    printer.term(atom.name(), text.put('&'));
    text.put(" {");
    for (int element = 0; element < atom.tuples().size(); element++) {
      text.put(element == 0 ? " " : "; ");
      for (int i = 0; i < atom.tuples().length(element); i++) {
        printer.theoryTerm(atom.tuples().get(element, i), text.put(i == 0 ? "" : ", "));
      }
      if (atom.tuples().length(element) + atom.conditions().length(element) == 0) {
        text.put(" : #true");
      }
      condition(atom.conditions(), element, text);
    }
    text.put(" }");
    if (atom.operator() != Terms.NONE) {
      printer.name(atom.operator(), text.put(' '));
      printer.theoryTerm(atom.guard(), text.put(' '));
    }
    return take();
  }
}
