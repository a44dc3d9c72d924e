package org.groundwork.server.language;

import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/** Something that a program names, and that can be looked up and renamed. */
sealed interface Symbol {
  String name();

  /** A predicate together with its strong negation: renaming one alone would change the answers. */
  record Predicate(String name, int arity) implements Symbol {
    static Predicate of(Signature signature) {
      return new Predicate(signature.name(), signature.arity());
    }

    @Override
    public String toString() {
      return name + "/" + arity;
    }
  }

  /** A name that stands as a term, whether or not a {@code #const} or a part gives it a value. */
  record Constant(String name) implements Symbol {}

  /** A variable, known by its first occurrence. */
  record Variable(String name, Range first) implements Symbol {}
}
