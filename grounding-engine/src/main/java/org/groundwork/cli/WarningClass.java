package org.groundwork.cli;

import org.jspecify.annotations.Nullable;

/** The classes by which gringo's {@code -W} switches messages on and off. */
enum WarningClass {
  ATOM_UNDEFINED("atom-undefined", "undefined-atom"),
  FILE_INCLUDED("file-included", "file-included"),
  OPERATION_UNDEFINED("operation-undefined", "operation-undefined"),
  GLOBAL_VARIABLE("global-variable", "global-variable"),
  /** Has no messages. It is here for scripts written for gringo 5.4. */
  VARIABLE_UNBOUNDED("variable-unbounded", null),
  OTHER("other", null);

  private final String word;
  private final @Nullable String code;

  WarningClass(String word, @Nullable String code) {
    this.word = word;
    this.code = code;
  }

  static @Nullable WarningClass named(String word) {
    for (WarningClass each : values()) {
      if (each.word.equals(word)) {
        return each;
      }
    }
    return null;
  }

  /** The class of the diagnostics that have this code. */
  static WarningClass of(String code) {
    for (WarningClass each : values()) {
      if (code.equals(each.code)) {
        return each;
      }
    }
    return OTHER;
  }
}
