package org.groundwork.cli;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;

/** Prints diagnostics as gringo's users expect them: the place first, then the line itself. */
final class Messages {
  private static final int MOST_OF_A_KIND = 20;
  private static final int MOST_NOTES = 8;

  private Messages() {}

  /** Prints a fault that has no place in a program. */
  static void error(PrintStream err, String text) {
    err.println("groundwork: error: " + Terminal.printable(text));
  }

  /** Errors come last, where they stay in sight. */
  static void print(PrintStream err, List<Diagnostic> diagnostics, Set<WarningClass> silenced) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    StringBuilder remarks = new StringBuilder();
    StringBuilder errors = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      boolean isError = diagnostic.severity() == Severity.ERROR;
      if (isError || !silenced.contains(WarningClass.of(diagnostic.code()))) {
        int count = counts.getOrDefault(diagnostic.code(), 0) + 1;
        counts.put(diagnostic.code(), count);
        if (count <= MOST_OF_A_KIND) {
          append(isError ? errors : remarks, diagnostic);
        }
      }
    }
    err.print(remarks.append(errors));
    for (Map.Entry<String, Integer> kind : counts.entrySet()) {
      int hidden = kind.getValue() - MOST_OF_A_KIND;
      if (hidden > 0) {
        err.println("groundwork: " + hidden + " more of the kind " + kind.getKey() + " not shown");
      }
    }
  }

  private static void append(StringBuilder out, Diagnostic diagnostic) {
    Severity severity = diagnostic.severity();
    String code = severity == Severity.ERROR ? "" : " [" + diagnostic.code() + "]";
    String label = severity.name().toLowerCase(Locale.ROOT);
    headline(out, diagnostic.range(), label, diagnostic.message() + code);
    Excerpt.append(out, diagnostic.range());
    String help = diagnostic.help();
    if (help != null) {
      for (String line : help.split("\n")) {
        out.append("  ").append(Terminal.printable(line)).append('\n');
      }
    }
    List<Diagnostic.Related> related = diagnostic.related();
    for (Diagnostic.Related note : related.subList(0, Math.min(related.size(), MOST_NOTES))) {
      headline(out, note.range(), "note", note.message());
    }
    if (related.size() > MOST_NOTES) {
      out.append("  and ").append(related.size() - MOST_NOTES).append(" more places\n");
    }
    out.append('\n');
  }

  private static void headline(StringBuilder out, Range range, String label, String text) {
    out.append(Terminal.printable(range + ": " + label + ": " + text)).append('\n');
  }
}
