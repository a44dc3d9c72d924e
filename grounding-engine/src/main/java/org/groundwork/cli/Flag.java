package org.groundwork.cli;

import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** The options of the command. {@code help.txt} describes them. */
enum Flag {
  TEXT("t", "text", false),
  CONST("c", "const", true),
  OUTPUT("o", "output", true),
  WARN("W", "warn", true),
  KEEP_FACTS(null, "keep-facts", false),
  PRESERVE_FACTS(null, "preserve-facts", true),
  TIME_LIMIT(null, "time-limit", true),
  MEMORY_LIMIT(null, "memory-limit", true),
  THREADS(null, "threads", true),
  LEVELS(null, "levels", true),
  SPLITS(null, "splits", true),
  PARTS(null, "parts", true),
  CHECK(null, "check", false),
  STATS(null, "stats", false),
  EXPLAIN(null, "explain", false),
  REPORT(null, "report", true),
  HELP("h", "help", false),
  VERSION("v", "version", false);

  private final @Nullable String letter;
  private final String word;
  private final boolean takesValue;

  Flag(@Nullable String letter, String word, boolean takesValue) {
    this.letter = letter;
    this.word = word;
    this.takesValue = takesValue;
  }

  static Flag of(Option option) {
    for (Flag flag : values()) {
      if (flag.word.equals(option.getLongOpt())) {
        return flag;
      }
    }
    throw new IllegalArgumentException(option.toString());
  }

  Option toOption() {
    return new Option(letter, word, takesValue, null);
  }

  @Override
  public String toString() {
    return "--" + word;
  }
}
