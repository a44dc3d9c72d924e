package org.groundwork.api;

/** The three levels at which a grounding runs in parallel. */
public enum Level {
  /** Components that do not depend on each other run side by side. */
  COMPONENTS,
  /** The rules of one component run side by side. */
  RULES,
  /** The splits of one rule run side by side. */
  SPLITS
}
