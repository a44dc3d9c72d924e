package org.groundwork.api;

import org.jspecify.annotations.Nullable;

/**
 * Something that the author of a program should know.
 *
 * @param code the kind of message, such as {@code unsafe-variable}; stable between versions
 * @param text the cause; its wording may change between versions
 * @param help what to do about it, where that is known
 */
public record Message(
    Severity severity, String code, Place place, String text, @Nullable String help) {

  /** How much a message matters. Only an error keeps a program from being grounded. */
  public enum Severity {
    ERROR,
    WARNING,
    INFO,
    HINT
  }
}
