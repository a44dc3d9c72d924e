package org.groundwork.server.workspace;

import java.util.Optional;
import org.groundwork.api.Cancellation;
import org.groundwork.load.LoadedProgram;
import org.groundwork.pipeline.Analyser;
import org.groundwork.pipeline.Analysis;
import org.jspecify.annotations.Nullable;

/** What the successive texts of one program share. */
final class History {
  private final Analyser analyser = new Analyser();
  private volatile @Nullable Measurement last;

  Analysis analyse(LoadedProgram program, Cancellation cancellation) {
    synchronized (analyser) {
      return analyser.analyse(program, cancellation);
    }
  }

  Optional<Measurement> measurement(LoadedProgram program) {
    return Optional.ofNullable(last).filter(measurement -> measurement.describes(program));
  }

  /** A run that was cut short does not replace a whole one of the same texts. */
  synchronized void record(LoadedProgram program, Measurement next) {
    if (next.report().status().isWhole()
        || measurement(program).filter(known -> known.report().status().isWhole()).isEmpty()) {
      last = next;
    }
  }
}
