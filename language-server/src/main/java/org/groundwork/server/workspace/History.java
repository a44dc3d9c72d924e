package org.groundwork.server.workspace;

import java.util.Optional;
import org.groundwork.api.Cancellation;
import org.groundwork.load.LoadedProgram;
import org.groundwork.pipeline.Analyser;
import org.groundwork.pipeline.Analysis;
import org.jspecify.annotations.Nullable;

/** What the successive texts of one program share. */
final class History {
  /** The last comparison of texts, since a request may ask once for each of its rules. */
  private record Verdict(Measurement measurement, LoadedProgram program, boolean fits) {}

  private final Analyser analyser = new Analyser();
  private volatile @Nullable Measurement last;
  private volatile @Nullable Verdict verdict;

  Analysis analyse(LoadedProgram program, Cancellation cancellation) {
    synchronized (analyser) {
      return analyser.analyse(program, cancellation);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  Optional<Measurement> measurement(LoadedProgram program) {
    Measurement measurement = last;
    if (measurement == null) {
      return Optional.empty();
    }
    Verdict known = verdict;
    if (known == null || known.measurement != measurement || known.program != program) {
      known = new Verdict(measurement, program, measurement.describes(program));
      verdict = known;
    }
    return known.fits ? Optional.of(measurement) : Optional.empty();
  }

  /** A run that was cut short does not replace a whole one of the same texts. */
  synchronized void record(LoadedProgram program, Measurement next) {
    if (next.report().status().isWhole()
        || measurement(program).filter(known -> known.report().status().isWhole()).isEmpty()) {
      last = next;
    }
  }
}
