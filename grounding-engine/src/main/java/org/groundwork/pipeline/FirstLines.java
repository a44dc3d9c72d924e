package org.groundwork.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.store.Stop;

/** Keeps the first lines that are written to it, and then cancels the writer. */
final class FirstLines extends OutputStream {
  private final int cap;
  private final List<String> lines = new ArrayList<>();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private boolean more;

  FirstLines(int cap) {
    this.cap = cap;
  }

  @Override
  public void write(int value) {
    if (lines.size() >= cap) {
      more = true;
      throw new Stop(Stop.Reason.ENOUGH, "the listing is full");
    } else if (value == '\n') {
      lines.add(line.toString(StandardCharsets.UTF_8));
      line.reset();
    } else {
      line.write(value);
    }
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  boolean hasMore() {
    return more;
  }
}
