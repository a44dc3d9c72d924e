package org.groundwork.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Options;
import org.groundwork.instantiate.Facts;
import org.groundwork.load.LoadedProgram;
import org.groundwork.rewrite.Rewriter;
import org.groundwork.rewrite.Rewritten;
import org.groundwork.schedule.Scheduler;
import org.groundwork.store.Budget;
import org.groundwork.store.Database;
import org.groundwork.store.Relation;
import org.groundwork.store.Stop;
import org.groundwork.syntax.DeepStack;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.jspecify.annotations.Nullable;

/** Analyses one program again and again as it is edited. It reads facts only when they change. */
public final class Analyser {
  private record KnownFacts(
      List<Range> runs, String constants, Database database, Map<Signature, Integer> counts) {}

  private volatile @Nullable KnownFacts known;

  /** This and {@link Analysis#estimate} throw {@link CancellationException} once cancelled. */
  public Analysis analyse(LoadedProgram loaded, Cancellation cancellation) {
    Runnable checkpoint =
        () -> {
          if (cancellation.isCancelled()) {
            throw new CancellationException();
          }
        };
    return DeepStack.call(() -> analyse(loaded, cancellation, checkpoint));
  }

  private Analysis analyse(LoadedProgram loaded, Cancellation cancellation, Runnable checkpoint) {
    KnownFacts facts = factsOf(loaded, cancellation);
    Rewritten rewritten = Rewriter.rewrite(loaded, facts.counts().keySet(), false, checkpoint);
    List<Diagnostic> diagnostics = new ArrayList<>(loaded.diagnostics());
    diagnostics.addAll(rewritten.diagnostics());
    return new Analysis(
        loaded, rewritten.program(), diagnostics, facts.counts(), facts.database(), checkpoint);
  }

  private KnownFacts factsOf(LoadedProgram loaded, Cancellation cancellation) {
    String constants = loaded.constants().toString();
    KnownFacts facts = known;
    if (facts == null
        || !facts.constants().equals(constants)
        || !haveSameText(facts.runs(), loaded.facts())) {
      facts = read(loaded, constants, cancellation);
    }
    known = new KnownFacts(loaded.facts(), constants, facts.database(), facts.counts());
    return facts;
  }

  private static boolean haveSameText(List<Range> first, List<Range> second) {
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      Range old = first.get(i);
      Range run = second.get(i);
      same =
          old.equals(run)
              || Arrays.equals(
                  old.source().bytes(),
                  old.start(),
                  old.end(),
                  run.source().bytes(),
                  run.start(),
                  run.end());
    }
    return same;
  }

  private static KnownFacts read(
      LoadedProgram loaded, String constants, Cancellation cancellation) {
    Budget budget = Budget.unlimited(cancellation);
    Database database = new Database(budget);
    Options defaults = Options.defaults();
    Scheduler scheduler = new Scheduler(defaults.threads(), defaults.levels(), budget);
    Map<Signature, Integer> counts = new LinkedHashMap<>();
    try {
      for (Relation each : Facts.read(loaded.facts(), loaded.constants(), database, scheduler)) {
        counts.put(each.signature(), each.size());
      }
    } catch (Stop stop) {
      throw new CancellationException(stop.getMessage());
    } finally {
      scheduler.close();
      budget.lift();
    }
    return new KnownFacts(loaded.facts(), constants, database, Collections.unmodifiableMap(counts));
  }
}
