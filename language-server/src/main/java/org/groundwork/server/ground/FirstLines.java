package org.groundwork.server.ground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.api.Cancellation;

/** Keeps the first lines of a ground program, and stops the grounding when there are more. */
final class FirstLines extends OutputStream {
  private static final long MOST_BYTES = 32L << 20;

  private final int limit;
  private final Cancellation cancellation;
  private final List<String> lines = new ArrayList<>();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private long bytes;
  private boolean more;

  FirstLines(int limit, Cancellation cancellation) {
    this.limit = limit;
    this.cancellation = cancellation;
  }

  @Override
  public synchronized void write(int next) {
    if (lines.size() == limit || bytes++ >= MOST_BYTES) {
      more = true;
      cancellation.cancel();
    } else if (next == '\n') {
      lines.add(line.toString(UTF_8));
      line.reset();
    } else {
      line.write(next);
    }
  }

  @Override
  public synchronized void write(byte[] buffer, int offset, int length) {
    for (int i = 0; i < length && !more; i++) {
      write(buffer[offset + i]);
    }
  }

  synchronized List<String> lines() {
    return List.copyOf(lines);
  }

  synchronized boolean more() {
    return more;
  }
}
