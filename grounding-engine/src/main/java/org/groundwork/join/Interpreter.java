package org.groundwork.join;

import org.groundwork.plan.Jumps;

/** The loop that can run any plan. */
final class Interpreter extends Loop {
  private final Jumps jumps;

  Interpreter(Jumps jumps) {
    this.jumps = jumps;
  }

  @Override
  void run(Cursor[] cursors, int[] values, long[] matches, Sink sink) {
    int step = 0;
    while (true) {
      while (step < cursors.length && cursors[step].first(values)) {
        matches[step++]++;
      }
      if (step < cursors.length) {
        step = jumps.onFailure(step);
      } else {
        step = sink.accept(values) ? jumps.onMatch() : Jumps.EXIT;
      }
      while (step != Jumps.EXIT && !cursors[step].next(values)) {
        step = jumps.onExhaustion(step);
      }
      if (step == Jumps.EXIT) {
        return;
      }
      matches[step++]++;
    }
  }
}
