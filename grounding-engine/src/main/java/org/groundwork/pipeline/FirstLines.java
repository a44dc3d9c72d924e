package org.groundwork.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.store.Stop;

/** Keeps the first lines that are written to it, and then cancels the writer. */
final class FirstLines extends OutputStream {
  /** One term can be too long to print, so the number of lines is no bound. */
  private static final long MOST_BYTES = 8 << 20;

  private final int cap;
  private final List<String> lines = new ArrayList<>();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private long bytes;
  private boolean more;
  private boolean stopped;

  FirstLines(int cap) {
    this.cap = cap;
  }

  @Override
  public void write(int value) {
    if (lines.size() >= cap || bytes++ >= MOST_BYTES) {
      more = true;
      if (!stopped) {
        throw new Stop(Stop.Reason.ENOUGH, "the listing is full");
      }
    } else if (value == '\n') {
      lines.add(line.toString(StandardCharsets.UTF_8));
      line.reset();
    } else {
      line.write(value);
    }
  }

  /** From now on, what does not fit is only dropped. */
  void writerHasStopped() {
    stopped = true;
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  boolean hasMore() {
    return more;
  }
}
