package org.groundwork.pipeline;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.groundwork.analyse.Component;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Format;
import org.groundwork.api.Options;
import org.groundwork.api.Progress;
import org.groundwork.api.Report.Status;
import org.groundwork.core.Program;
import org.groundwork.instantiate.Activity;
import org.groundwork.instantiate.Facts;
import org.groundwork.instantiate.FirstPass;
import org.groundwork.instantiate.SecondPass;
import org.groundwork.instantiate.Workshop;
import org.groundwork.join.Loops;
import org.groundwork.join.Notices;
import org.groundwork.lint.UndefinedAtoms;
import org.groundwork.load.LoadedProgram;
import org.groundwork.output.ProgramWriter;
import org.groundwork.plan.Splitter;
import org.groundwork.report.Places;
import org.groundwork.report.Profiles;
import org.groundwork.report.Reports;
import org.groundwork.rewrite.Rewriter;
import org.groundwork.rewrite.Rewritten;
import org.groundwork.schedule.Scheduler;
import org.groundwork.schedule.TaskRecord;
import org.groundwork.store.Budget;
import org.groundwork.store.Database;
import org.groundwork.store.Relation;
import org.groundwork.store.Stop;
import org.groundwork.syntax.DeepStack;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One grounding, from loading to the last byte. Bad input and limits end up in its {@link Outcome};
 * only a failure of the stream is thrown, as an {@link UncheckedIOException}.
 */
public final class Grounding {
  /** Whether the report is wanted in full, or may leave out how each rule was planned. */
  public enum Purpose {
    OUTPUT,
    REPORT
  }

  private final Purpose purpose;
  private final Options options;
  private final OutputStream stream;
  private final @Nullable Range onlyStatement;
  private final Budget budget;
  private final Scheduler scheduler;
  private final Workshop workshop;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Profiles profiles = Profiles.none();
  private @Nullable Range start;
  private @Nullable ProgramWriter writer;

  /** Given up when the heap runs out, so that there is room to say so. */
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] reserve = new byte[1 << 18];

  private Grounding(
      Purpose purpose,
      Options options,
      OutputStream stream,
      @Nullable Range only,
      Cancellation cancellation) {
    this.purpose = purpose;
    this.options = options;
    this.stream = stream;
    onlyStatement = only;
    Duration time = options.timeLimit().orElse(null);
    long nanos = time == null || time.toDays() > 10_000 ? Long.MAX_VALUE : time.toNanos();
    budget = new Budget(cancellation, nanos, options.memoryLimit().orElse(Long.MAX_VALUE));
    scheduler = new Scheduler(options.threads(), options.levels(), budget);
    workshop =
        new Workshop(
            new Database(budget),
            scheduler,
            new Splitter(options.splits()),
            new Loops(),
            new Notices(),
            new Activity(),
            options.factsInBodies());
  }

  /** Grounds what the loader gives. It is passed the workers of this grounding. */
  public static Outcome run(
      Function<Workers, LoadedProgram> loader,
      Options options,
      OutputStream stream,
      Cancellation cancellation) {
    return run(Purpose.REPORT, loader, options, stream, cancellation);
  }

  public static Outcome run(
      Purpose purpose,
      Function<Workers, LoadedProgram> loader,
      Options options,
      OutputStream stream,
      Cancellation cancellation) {
    return DeepStack.call(
        () -> new Grounding(purpose, options, stream, null, cancellation).run(loader));
  }

  public static Outcome run(
      LoadedProgram loaded, Options options, OutputStream stream, Cancellation cancellation) {
    return run(unused -> loaded, options, stream, cancellation);
  }

  /** At most {@code cap} ground instances of one statement. */
  public static Instances instances(
      LoadedProgram loaded, Range statement, int cap, Options options, Cancellation cancellation) {
    return list(loaded, statement, cap, options.toBuilder().factsInBodies(true), cancellation);
  }

  /** At most {@code cap} lines from the start of the ground program, as text. */
  public static Instances text(
      LoadedProgram loaded, int cap, Options options, Cancellation cancellation) {
    return list(loaded, null, cap, options.toBuilder(), cancellation);
  }

  private static Instances list(
      LoadedProgram loaded,
      @Nullable Range statement,
      int cap,
      Options.Builder options,
      Cancellation cancellation) {
    Options asText = options.format(Format.TEXT).build();
    FirstLines listing = new FirstLines(cap);
    Outcome outcome =
        DeepStack.call(
            () ->
                new Grounding(Purpose.REPORT, asText, listing, statement, cancellation)
                    .run(unused -> loaded));
    return new Instances(listing.lines(), listing.hasMore(), outcome);
  }

  private Outcome run(Function<Workers, LoadedProgram> loader) {
    Status status;
    try {
      budget.onTick(this::reportProgress);
      status = ground(loader.apply(scheduler));
    } catch (Stop stop) {
      status = stopped(stop);
    } catch (OutOfMemoryError e) {
      reserve = null;
      status = stopped(Stop.limit("the memory that Java may use has run out"));
    } finally {
      scheduler.close();
      budget.lift();
    }
    diagnostics.addAll(workshop.notices().diagnostics());
    Range growing = status.isWhole() ? null : workshop.activity().statement();
    Profiles finished = profiles;
    List<TaskRecord> trace = scheduler.trace();
    return new Outcome(
        new Reports.Summary(status, options, budget.elapsedNanos(), atoms(), growing),
        diagnostics,
        () -> new Reports(finished, trace));
  }

  private Status ground(LoadedProgram loaded) {
    diagnostics.addAll(loaded.diagnostics());
    start = loaded.files().isEmpty() ? null : loaded.files().get(0).source().range(0, 0);
    Database database = workshop.database();
    Set<Relation> relations =
        new LinkedHashSet<>(Facts.read(loaded.facts(), loaded.constants(), database, scheduler));
    Set<Signature> factPredicates = new LinkedHashSet<>();
    for (Relation relation : relations) {
      factPredicates.add(relation.signature());
    }
    boolean forText = options.format() == Format.TEXT;
    Rewritten rewritten = Rewriter.rewrite(loaded, factPredicates, forText, budget::check);
    diagnostics.addAll(rewritten.diagnostics());
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.ERROR) {
        return Status.ERROR;
      }
    }
    diagnostics.addAll(UndefinedAtoms.find(loaded, factPredicates));
    profiles =
        new Profiles(
            rewritten.program(), Component.of(rewritten.program()), purpose == Purpose.REPORT);
    for (Component component : profiles.components()) {
      for (Signature predicate : component.predicates()) {
        relations.add(database.relation(predicate));
      }
    }
    instantiate(rewritten.program(), new ArrayList<>(relations));
    return Status.COMPLETE;
  }

  private void instantiate(Program program, List<Relation> relations) {
    FirstPass first = new FirstPass(workshop, profiles, onlyStatement == null);
    first.run();
    ProgramWriter output =
        new ProgramWriter(program, relations, workshop.database(), options, stream);
    SecondPass second = new SecondPass(workshop, output);
    if (onlyStatement != null) {
      second.writeStatement(first, program, onlyStatement);
      output.flush();
    } else {
      writer = output;
      output.begin();
      second.writeAll(first, program, relations);
      output.end();
    }
  }

  private Status stopped(Stop stop) {
    budget.lift();
    if (stream instanceof FirstLines listing) {
      listing.writerHasStopped();
    }
    if (stop.reason() == Stop.Reason.ENOUGH) {
      return Status.COMPLETE;
    } else if (stop.reason() == Stop.Reason.VIOLATED) {
      if (writer == null) {
        ProgramWriter.writeInconsistent(options.format(), stream);
      } else {
        writer.end();
      }
      return Status.INCONSISTENT;
    }
    if (!(stream instanceof FirstLines)) {
      ProgramWriter.writeBreak(options.format(), writer != null, stream);
    }
    if (stop.reason() != Stop.Reason.LIMIT) {
      return Status.CANCELLED;
    }
    diagnostics.add(limit(Objects.toString(stop.getMessage())));
    return Status.LIMIT;
  }

  private Diagnostic limit(String cause) {
    Range rule = workshop.activity().statement();
    if (rule == null) {
      Range place = start == null ? Source.of("<input>", "").range(0, 0) : start;
      return new Diagnostic(Severity.ERROR, "limit", place, cause + " while reading the program");
    }
    return new Diagnostic(Severity.ERROR, "limit", rule, cause + " while grounding this rule")
        .withHelp("Check that the rule has a bound and joins its literals, or raise the limit.");
  }

  private long atoms() {
    long atoms = 0;
    for (Relation relation : workshop.database().relations()) {
      boolean own = !profiles.program().auxiliaries().contains(relation.signature());
      atoms += own ? relation.size() : 0;
    }
    return atoms;
  }

  private void reportProgress() {
    Range rule = workshop.activity().statement();
    options
        .progress()
        .accept(
            new Progress(
                budget.elapsedNanos() / 1e6,
                workshop.activity().componentsDone(),
                profiles.components().size(),
                atoms(),
                profiles.groundRules(),
                rule == null ? null : Places.of(rule)));
  }
}
