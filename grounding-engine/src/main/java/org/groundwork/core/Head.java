package org.groundwork.core;

import java.util.List;

/** What a rule states for each instance of its body. Its terms may hold arithmetic. */
public sealed interface Head {
  /** An atom under a condition of plain literals, which is empty for most. */
  record Candidate(Atom atom, List<Literal> condition) {}

  /** With no candidate a constraint, and with one that has no condition a normal rule. */
  record Disjunction(List<Candidate> candidates) implements Head {}

  /** A choice with no bounds. */
  record Choice(List<Candidate> candidates) implements Head {}

  /** An auxiliary atom that is a fact as soon as the body may hold. No rule is written for it. */
  record Domain(Atom atom) implements Head {}

  /** {@code #external}; the value is true, false, free or release. */
  record External(Atom atom, Term value) implements Head {}

  /** A weighted tuple. In aspif each instance counts, so no two may have the same tuple. */
  record Minimize(Term weight, Term priority, List<Term> terms) implements Head {}

  /** A shown term. In aspif each instance is shown, so no two should have the same term. */
  record Show(Term term) implements Head {}

  /** {@code #heuristic}. Instances whose atom is never derived are dropped. */
  record Heuristic(Atom atom, Term bias, Term priority, Term modifier) implements Head {}

  /** {@code #project}. The body binds the atom's variables, and only has to be possible. */
  record Project(Atom atom) implements Head {}

  /** {@code #edge}. */
  record Edge(Term from, Term to) implements Head {}

  /** A theory atom as a head, or as a directive, which has no truth value. */
  record Theory(TheoryAtom atom, boolean directive) implements Head {}
}
