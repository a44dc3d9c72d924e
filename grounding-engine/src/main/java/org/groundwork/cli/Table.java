package org.groundwork.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** Columns of text, each as wide as its widest cell. */
final class Table {
  private final List<String[]> rows = new ArrayList<>();
  private final List<Boolean> isText = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();

  /** Adds columns that are aligned to the left. */
  Table text(String... names) {
    return columns(names, true);
  }

  /** Adds columns that are aligned to the right. */
  Table numbers(String... names) {
    return columns(names, false);
  }

  void row(String... cells) {
    rows.add(cells);
  }

  void print(PrintStream out) {
    List<String[]> lines = new ArrayList<>(rows);
    lines.add(0, headings.toArray(new String[0]));
    int[] widths = new int[headings.size()];
    for (String[] cells : lines) {
      for (int i = 0; i < cells.length; i++) {
        widths[i] = Math.max(widths[i], cells[i].length());
      }
    }
    for (String[] cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < cells.length; i++) {
        String padding = " ".repeat(widths[i] - cells[i].length());
        line.append("  ").append(isText.get(i) ? cells[i] + padding : padding + cells[i]);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private Table columns(String[] names, boolean text) {
    for (String name : names) {
      headings.add(name);
      isText.add(text);
    }
    return this;
  }
}
