package org.groundwork.plan;

import java.util.BitSet;
import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.core.Rule;
import org.groundwork.store.Budget;
import org.groundwork.store.Relation;
import org.jspecify.annotations.Nullable;

/**
 * A rule as goals over slots.
 *
 * @param initial a value for each slot, which matters for the constant ones
 * @param body the query behind each ground rule
 * @param atoms the head's atoms that the body computes
 * @param elements the head's other atoms, each with a query of its own
 * @param terms the slots of a directive's terms, in the order of the record in {@link Head}
 * @param theory the theory atom of the head
 * @param derivations the queries that find the atoms which the rule may derive
 * @param budget what planning it spends from
 */
public record LoweredRule(
    Rule rule,
    int[] initial,
    BitSet constants,
    Query body,
    List<HeadAtom> atoms,
    List<HeadElement> elements,
    int[] terms,
    Goal.@Nullable Nested theory,
    List<Derivation> derivations,
    Budget budget) {

  /** Whether the recursion passes through an aggregate or a conditional literal. */
  public boolean hasNestedRecursion() {
    for (Derivation derivation : derivations) {
      for (Variant variant : derivation.variants()) {
        if (variant.query().isTriggered()) {
          return true;
        }
      }
    }
    return false;
  }

  /** An atom whose arguments stand in slots. */
  public record HeadAtom(Head.Candidate candidate, Relation relation, int[] slots) {}

  /** A head atom for each match of a condition. */
  public record HeadElement(HeadAtom atom, Query condition) {}

  /** What a match of a derivation says about its atoms. */
  public enum Yield {
    /** The one atom is a fact if the match holds for certain. */
    CONSEQUENCE,
    /** The one atom is a fact. */
    FACT,
    /** The atoms may be true. */
    CHOICE,
    /** The atoms may be true, unless one of them is a fact. */
    DISJUNCTION
  }

  /**
   * Atoms for each match of a query.
   *
   * @param variants after a first round in full, these find all that is new
   */
  public record Derivation(
      Query query, List<HeadAtom> atoms, Yield yield, List<Variant> variants) {}

  /** A query in which one atom reads only what the last round derived. */
  public record Variant(Query query, Goal.Match delta) {}
}
