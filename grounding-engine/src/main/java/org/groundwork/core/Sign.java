package org.groundwork.core;

/** How many times {@code not} stands before a literal. */
public enum Sign {
  POSITIVE,
  NOT,
  NOT_NOT
}
