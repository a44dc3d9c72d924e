package org.groundwork.cli;

import static org.groundwork.report.Numbers.count;
import static org.groundwork.report.Numbers.full;

import java.io.PrintStream;
import java.util.function.Consumer;
import org.groundwork.api.Place;
import org.groundwork.api.Progress;

/** One line on a terminal that tells how far a grounding has come, once it has taken a second. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final double SILENT_MILLIS = 1000;

  /** A line that wrapped could not be overwritten. */
  private static final int WIDTH = 79;

  private final PrintStream err;
  private boolean visible;
  private boolean closed;

  ProgressLine(PrintStream err) {
    this.err = err;
  }

  @Override
  public synchronized void accept(Progress progress) {
    if (!closed && progress.millis() >= SILENT_MILLIS) {
      draw(Terminal.shortened(describe(progress), WIDTH));
      visible = true;
    }
  }

  /** Erases the line. */
  @Override
  public synchronized void close() {
    if (visible) {
      draw("");
      visible = false;
    }
    closed = true;
  }

  /** Leaves the cursor at the start, so that a solver's output on this terminal lines up. */
  private void draw(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, WIDTH - text.length())) + "\r");
    err.flush();
  }

  private static String describe(Progress progress) {
    String text =
        String.join(
            ", ",
            full(progress.millis() / 1000) + " s",
            progress.componentsDone() + "/" + progress.components() + " components",
            count(progress.atoms(), "atom"),
            count(progress.groundRules(), "rule"));
    Place rule = progress.rule();
    if (rule == null) {
      return text;
    }
    int folder = Math.max(rule.file().lastIndexOf('/'), rule.file().lastIndexOf('\\'));
    return text + ", " + rule.file().substring(folder + 1) + ":" + rule.line();
  }
}
