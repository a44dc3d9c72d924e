package org.groundwork.output;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.groundwork.store.Budget;
import org.groundwork.store.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the output of tasks in the order of their lanes, whichever ends first. The worker that
 * finds the next chunk ready writes it. One that is too far ahead waits, which bounds the memory.
 */
final class OrderedOutput {
  static final int CHUNK = 1 << 16;
  private static final int BUFFER = CHUNK + CHUNK / 8;
  private static final long WINDOW_PER_WORKER = 8 << 20;
  private static final long WAIT_MILLIS = 50;

  private final Assembler assembler;
  private final Budget budget;
  private final long window;

  // All guarded by this.
  private final Map<Integer, ArrayDeque<Chunk>> waiting = new HashMap<>();
  private final ArrayDeque<byte[]> spare = new ArrayDeque<>();
  private int head;
  private long held;
  private boolean writing;

  OrderedOutput(Assembler assembler, int workers, Budget budget) {
    this.assembler = assembler;
    this.budget = budget;
    window = WINDOW_PER_WORKER * Math.min(workers, 32);
  }

  synchronized byte[] takeBuffer() {
    return spare.isEmpty() ? new byte[BUFFER] : spare.pop();
  }

  synchronized void giveBack(byte[] buffer) {
    if (buffer.length == BUFFER) {
      spare.push(buffer);
    }
  }

  void deliver(int lane, Chunk chunk) {
    for (Chunk next = enqueue(lane, chunk); next != null; next = written(next)) {
      assembler.write(next);
      if (next.ending() == Chunk.Ending.END_OF_PROGRAM) {
        throw new Stop(Stop.Reason.VIOLATED, "a constraint is always violated");
      }
    }
  }

  private synchronized @Nullable Chunk enqueue(int lane, Chunk chunk) {
    while (held > window && (lane != head || writing)) {
      budget.check();
      try {
        wait(WAIT_MILLIS);
      } catch (InterruptedException e) {
        throw new Stop(Stop.Reason.CANCELLED, "the grounding was interrupted");
      }
    }
    ArrayDeque<Chunk> queue = waiting.get(lane);
    if (queue == null) {
      queue = new ArrayDeque<>();
      waiting.put(lane, queue);
    }
    queue.add(chunk);
    held += chunk.weight();
    return writing ? null : claimNext();
  }

  private synchronized @Nullable Chunk written(Chunk chunk) {
    if (held > window) {
      notifyAll();
    }
    held -= chunk.weight();
    giveBack(chunk.bytes());
    if (chunk.ending() != Chunk.Ending.MORE) {
      waiting.remove(head++);
    }
    return claimNext();
  }

  private @Nullable Chunk claimNext() {
    ArrayDeque<Chunk> queue = waiting.get(head);
    Chunk next = queue == null ? null : queue.poll();
    writing = next != null;
    return next;
  }
}
