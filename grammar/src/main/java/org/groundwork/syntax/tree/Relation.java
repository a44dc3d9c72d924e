package org.groundwork.syntax.tree;

/** A comparison operator, whichever way it is spelled. */
public enum Relation {
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL
}
