package org.groundwork.lint;

import java.util.Collection;
import java.util.List;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The predicate that an undefined one may stand for.
 *
 * @param likely whether the evidence points to a slip, and not to input that has a similar name
 */
record Suggestion(Signature meant, boolean likely) {
  /** The best of the candidates, or null if none resembles {@code undefined}. */
  static @Nullable Suggestion find(
      Signature undefined, Collection<Signature> candidates, Vocabulary vocabulary) {
    Suggestion best = null;
    for (Signature candidate : candidates) {
      if (resembles(undefined, candidate) && isEstablished(candidate, undefined, vocabulary)) {
        Suggestion next = new Suggestion(candidate, isSlip(undefined, candidate, vocabulary));
        if (best == null || next.rank(undefined) < best.rank(undefined)) {
          best = next;
        }
      }
    }
    return best;
  }

  private static boolean resembles(Signature undefined, Signature candidate) {
    if (undefined.negated() != candidate.negated()) {
      return false;
    }
    boolean sameName = undefined.name().equals(candidate.name());
    return undefined.arity() == candidate.arity()
        ? !sameName && Spelling.isNear(undefined.name(), candidate.name())
        : sameName;
  }

  /**
   * Input may be meant too, if it is read far more often. A predicate that is only ever made from
   * the undefined one, as in {@code edge(X,Y) :- edge(X,Y,_)}, cannot be.
   */
  private static boolean isEstablished(
      Signature candidate, Signature undefined, Vocabulary vocabulary) {
    List<Statement> readers = vocabulary.readers(undefined);
    if (!vocabulary.defines(candidate)) {
      return readers.size() == 1 && vocabulary.readers(candidate).size() > 1;
    }
    for (Statement definition : vocabulary.definitions(candidate)) {
      if (!reads(definition, undefined)) {
        return true;
      }
    }
    return vocabulary.hasFacts(candidate);
  }

  private static boolean reads(Statement statement, Signature predicate) {
    for (Mention mention : Mention.in(statement)) {
      if (mention.predicate().equals(predicate)) {
        return true;
      }
    }
    return false;
  }

  /** A slip is seldom made twice, unless it is in the definition, which then has no other use. */
  private static boolean isSlip(Signature undefined, Signature meant, Vocabulary vocabulary) {
    if (!vocabulary.defines(meant)) {
      return undefined.arity() == meant.arity();
    }
    return vocabulary.readers(undefined).size() == 1
        || (undefined.arity() == meant.arity() && vocabulary.readers(meant).isEmpty());
  }

  /** Lower is better. */
  private int rank(Signature undefined) {
    return (likely ? 0 : 1000) + Math.abs(meant.arity() - undefined.arity());
  }
}
