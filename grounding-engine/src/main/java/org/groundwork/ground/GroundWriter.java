package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Takes the ground statements of one task. It may change the lists that it is given. */
public interface GroundWriter {
  /** A disjunctive or choice rule. */
  void rule(boolean choice, IntArrayList head, IntArrayList body);

  /** A rule with a condition for each head atom. */
  void conditionalRule(boolean choice, IntArrayList head, IntLists conditions, IntArrayList body);

  /** A literal that stands for a conjunction. */
  int all(IntArrayList literals);

  /** Adds literals to a body that together stand for the aggregate. */
  void aggregate(GroundAggregate aggregate, IntArrayList body);

  /** Adds literals to a body that together stand for the conditional literal. */
  void conditional(GroundConditional conditional, IntArrayList body);

  /** The atom that stands for a theory atom. */
  int theoryAtom(GroundTheoryAtom atom);

  void theoryDirective(GroundTheoryAtom atom);

  /** The terms are the weight, the priority and the rest of the tuple. */
  void minimize(IntArrayList terms, IntArrayList body);

  void show(int term, IntArrayList body);

  void external(int atom, ExternalValue value);

  void heuristic(int atom, Modifier modifier, int bias, int priority, IntArrayList body);

  /** Projects onto an atom; 0 stands for a fact, which only switches projection on. */
  void project(int atom);

  void edge(int from, int to, IntArrayList body);

  /** The values of an external atom, in aspif's order. */
  enum ExternalValue {
    FREE,
    TRUE,
    FALSE,
    RELEASE
  }

  /** The modifiers of a heuristic, in aspif's order. */
  enum Modifier {
    LEVEL,
    SIGN,
    FACTOR,
    INIT,
    TRUE,
    FALSE
  }
}
