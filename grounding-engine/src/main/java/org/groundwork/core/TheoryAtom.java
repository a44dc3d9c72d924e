package org.groundwork.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A theory atom whose operators have been resolved into {@link Term.Function}s. */
public record TheoryAtom(Term name, List<Element> elements, @Nullable Guard guard) {
  /** The operator and the term that follow the braces. */
  public record Guard(String operator, Term term) {}
}
