package org.groundwork.syntax.tree;

/** How many times {@code not} stands before a literal. */
public enum Negation {
  NONE,
  NOT,
  NOT_NOT
}
