package org.groundwork.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.cli.AmbiguousOptionException;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.groundwork.api.Format;
import org.groundwork.api.Level;
import org.groundwork.api.Options;
import org.jspecify.annotations.Nullable;

/** A command line, understood. Options apply from left to right, so the last of a kind wins. */
final class Arguments {
  static final String STANDARD_INPUT = "-";

  private final Set<Flag> given = new HashSet<>();
  private final Options.Builder options = Options.builder();
  private final Set<WarningClass> silenced = new HashSet<>();
  private final Set<String> constants = new HashSet<>();
  private final List<String> parts = new ArrayList<>();
  private final List<String> files;
  private @Nullable Duration timeLimit;
  private @Nullable Path report;

  private Arguments(List<String> files) {
    this.files = files.isEmpty() ? List.of(STANDARD_INPUT) : List.copyOf(files);
  }

  static Arguments parse(String... words) throws CommandException {
    CommandLine line = split(words);
    Arguments arguments = new Arguments(line.getArgList());
    for (Option option : line.getOptions()) {
      Flag flag = Flag.of(option);
      String value = option.getValue("");
      try {
        arguments.apply(flag, value);
      } catch (IllegalArgumentException outOfRange) {
        throw new CommandException(flag + " " + value + ": " + outOfRange.getMessage());
      }
    }
    arguments.finish();
    return arguments;
  }

  boolean has(Flag flag) {
    return given.contains(flag);
  }

  /** Never empty. */
  List<String> files() {
    return files;
  }

  Options options() {
    return options.build();
  }

  Set<WarningClass> silenced() {
    return silenced;
  }

  @Nullable Path report() {
    return report;
  }

  private static CommandLine split(String[] words) throws CommandException {
    org.apache.commons.cli.Options known = new org.apache.commons.cli.Options();
    for (Flag flag : Flag.values()) {
      known.addOption(flag.toOption());
    }
    DefaultParser parser = DefaultParser.builder().setStripLeadingAndTrailingQuotes(false).get();
    try {
      return parser.parse(known, spellOut(words));
    } catch (AmbiguousOptionException e) {
      String choices = String.join(" or --", e.getMatchingOptions());
      throw new CommandException(e.getOption() + " could be --" + choices);
    } catch (UnrecognizedOptionException e) {
      throw new CommandException("there is no option " + e.getOption() + ". See groundwork --help");
    } catch (MissingArgumentException e) {
      throw new CommandException(Flag.of(e.getOption()) + " needs a value");
    } catch (ParseException e) {
      throw new CommandException(Objects.toString(e.getMessage()));
    }
  }

  /** Rewrites the spellings of gringo that the parser would misread. */
  private static String[] spellOut(String[] words) {
    String[] spelled = words.clone();
    for (int i = 0; i < words.length && !words[i].equals("--"); i++) {
      if (words[i].startsWith("-c") && words[i].indexOf('=') > 2) {
        spelled[i] = Flag.CONST + "=" + words[i].substring(2);
      } else if (words[i].startsWith(Flag.HELP + "=")) {
        spelled[i] = Flag.HELP.toString();
      }
    }
    return spelled;
  }

  private void apply(Flag flag, String value) {
    given.add(flag);
    switch (flag) {
      case TEXT -> options.format(Format.TEXT);
      case OUTPUT -> options.format(format(value));
      case CONST -> define(value);
      case WARN -> warn(value);
      case KEEP_FACTS -> options.factsInBodies(true);
      case PRESERVE_FACTS -> preserveFacts(value);
      case TIME_LIMIT -> timeLimit = seconds(value);
      case MEMORY_LIMIT -> options.memoryLimit((long) wholeNumber(value) << 20);
      case THREADS -> options.threads(wholeNumber(value));
      case LEVELS -> options.levels(levels(value));
      case SPLITS -> options.splits(wholeNumber(value));
      case PARTS -> parts.add(value);
      case REPORT -> report = reportFile(value);
      case CHECK, STATS, EXPLAIN, HELP, VERSION -> {}
    }
  }

  private void finish() throws CommandException {
    if (timeLimit != null) {
      options.timeLimit(timeLimit);
    }
    if (!parts.isEmpty()) {
      options.parts(parts);
    }
    for (Flag flag : List.of(Flag.STATS, Flag.EXPLAIN, Flag.REPORT)) {
      if (has(Flag.CHECK) && has(flag)) {
        throw new CommandException(flag + " describes a grounding, which --check does not run");
      }
    }
  }

  private static Format format(String name) {
    return switch (name) {
      case "intermediate", "aspif" -> Format.ASPIF;
      case "text" -> Format.TEXT;
      case "smodels" -> throw invalid("convert the output instead: groundwork FILES | lpconvert");
      case "reify" -> throw invalid("convert the output instead: groundwork FILES | reify");
      default ->
          throw invalid("the formats are intermediate and text. For a file, write > " + name);
    };
  }

  private void define(String definition) {
    int equals = definition.indexOf('=');
    String name = equals < 0 ? "" : definition.substring(0, equals).strip();
    if (name.isEmpty()) {
      throw invalid("write NAME=TERM, such as n=8");
    }
    if (!constants.add(name)) {
      throw invalid(name + " is given twice");
    }
    options.constant(name, definition.substring(equals + 1));
  }

  private void warn(String word) {
    boolean off = word.startsWith("no-");
    WarningClass named = WarningClass.named(off ? word.substring("no-".length()) : word);
    if (word.equals("all")) {
      silenced.clear();
    } else if (word.equals("none")) {
      Collections.addAll(silenced, WarningClass.values());
    } else if (named == null) {
      throw invalid(
          "write all, none, or one of atom-undefined, file-included, operation-undefined,"
              + " global-variable and other, with no- before it to switch it off");
    } else if (off) {
      silenced.add(named);
    } else {
      silenced.remove(named);
    }
  }

  private void preserveFacts(String where) {
    if (!List.of("none", "body", "symtab", "all").contains(where)) {
      throw invalid("write none, body, symtab or all");
    }
    options.factsInBodies(where.equals("body") || where.equals("all"));
    options.factsInSymbolTable(where.equals("symtab") || where.equals("all"));
  }

  private static Set<Level> levels(String list) {
    Set<Level> levels = EnumSet.noneOf(Level.class);
    if (!list.equals("none")) {
      for (String name : list.split(",", -1)) {
        levels.add(
            switch (name.strip()) {
              case "components" -> Level.COMPONENTS;
              case "rules" -> Level.RULES;
              case "splits" -> Level.SPLITS;
              default -> throw invalid("write any of components,rules,splits, or none");
            });
      }
    }
    return levels;
  }

  /** As in gringo, 0 means no limit. */
  private static @Nullable Duration seconds(String text) {
    try {
      double seconds = new BigDecimal(text).doubleValue();
      if (seconds >= 0) {
        return seconds == 0
            ? null
            : Duration.ofNanos((long) Math.ceil(Math.min(seconds, 1e9) * 1e9));
      }
      throw invalid("the time limit must not be negative");
    } catch (NumberFormatException e) {
      throw invalid("write a number of seconds, such as 10 or 0.5");
    }
  }

  private static int wholeNumber(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw invalid("write a whole number, up to " + Integer.MAX_VALUE);
    }
  }

  /** {@code --report a.lp b.lp} has left out the file, and must not cost the user a program. */
  private Path reportFile(String name) {
    if (name.isEmpty() || name.equals(STANDARD_INPUT)) {
      throw invalid("name a file: standard output holds the ground program");
    }
    if (name.endsWith(".lp") || name.endsWith(".asp") || files.contains(name)) {
      throw invalid("this would overwrite a program. Name a file such as report.json");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw invalid(e.getReason());
    }
  }

  private static IllegalArgumentException invalid(String advice) {
    return new IllegalArgumentException(advice);
  }
}
