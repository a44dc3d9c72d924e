package org.groundwork.syntax;

/** How much a diagnostic matters, from most to least. Only an error prevents grounding. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT
}
