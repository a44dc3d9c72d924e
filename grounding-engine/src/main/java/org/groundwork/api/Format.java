package org.groundwork.api;

/** How a ground program is written. */
public enum Format {
  /** Version 1 of the intermediate format that clasp and clingo read. */
  ASPIF,
  /** Ground rules in the input language, in UTF-8. */
  TEXT
}
