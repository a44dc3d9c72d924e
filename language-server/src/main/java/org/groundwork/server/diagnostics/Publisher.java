package org.groundwork.server.diagnostics;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.workspace.Buffer;
import org.groundwork.server.workspace.Program;
import org.groundwork.server.workspace.Texts;
import org.groundwork.server.workspace.Workspace;
import org.groundwork.syntax.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Sends diagnostics whenever they change. It has no delay: an edit cancels the work on the text
 * before it. With no edits it still looks at the disk, since not every client watches files.
 */
public final class Publisher implements Service, Runnable {
  private static final System.Logger LOG = System.getLogger(Publisher.class.getName());
  private static final long POLL_MILLIS = 1000;
  private static final int MOST_PER_FILE = 1000;

  /** Beyond this many statements, the other diagnostics do not wait for the remarks on cost. */
  private static final int LARGE = 500;

  private final Workspace workspace;
  private final Client client;
  private final Semaphore changes = new Semaphore(0);
  private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
  private @Nullable Survey last;
  private volatile boolean stopped;

  public Publisher(Workspace workspace, Client client) {
    this.workspace = workspace;
    this.client = client;
  }

  /** Says that something may have changed. Returns at once. */
  public void wake() {
    changes.release();
  }

  @Override
  public void stop() {
    stopped = true;
    wake();
  }

  /** Works until it is stopped. */
  @Override
  public void run() {
    try {
      while (!stopped) {
        refresh();
        if (changes.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          changes.drainPermits();
        }
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }

  private void refresh() {
    Texts texts = workspace.texts();
    try {
      Survey survey =
          Survey.of(workspace.view(texts, () -> requireCurrent(texts)), client.settings());
      // The survey has just used all that the open documents need.
      workspace.forgetUnused();
      if (survey.equals(last) || (texts.buffers().isEmpty() && published.isEmpty())) {
        return;
      }
      last = null;
      if (!survey.programs().stream().allMatch(Publisher::isQuick)) {
        publish(survey, Publisher::isQuick);
      }
      publish(survey, program -> true);
      last = survey;
      client.refreshFigures();
    } catch (CancellationException overtaken) {
      wake();
    } catch (RuntimeException | VirtualMachineError failure) {
      LOG.log(Level.ERROR, "Diagnostics could not be published.", failure);
    }
  }

  private void publish(Survey survey, Predicate<Program> withRemarks) {
    Texts texts = survey.texts();
    requireCurrent(texts);
    Map<String, PublishDiagnosticsParams> next = new HashMap<>();
    survey
        .collect(program -> check(program, withRemarks.test(program)))
        .forEach((name, found) -> next.put(texts.uri(name), params(survey, name, found)));
    requireCurrent(texts);
    for (String uri : published.keySet()) {
      if (!next.containsKey(uri)) {
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
      }
    }
    for (PublishDiagnosticsParams params : next.values()) {
      if (!params.equals(published.get(params.getUri()))) {
        client.remote().publishDiagnostics(params);
      }
    }
    published.clear();
    published.putAll(next);
  }

  private void requireCurrent(Texts texts) {
    if (stopped || !workspace.texts().equals(texts)) {
      throw new CancellationException();
    }
  }

  private static boolean isQuick(Program program) {
    return program.knowsRemarks() || program.loaded().statements().size() <= LARGE;
  }

  /** If the engine fails on one program, what it has found so far is still shown. */
  private static List<Diagnostic> check(Program program, boolean withRemarks) {
    List<Diagnostic> found = program.loaded().diagnostics();
    try {
      found = new ArrayList<>(program.diagnostics());
      if (withRemarks) {
        found.addAll(program.remarks());
      }
    } catch (CancellationException overtaken) {
      throw overtaken;
    } catch (RuntimeException | VirtualMachineError failure) {
      LOG.log(Level.ERROR, "The analysis of " + program.definition().name() + " failed.", failure);
    }
    return found;
  }

  private static PublishDiagnosticsParams params(
      Survey survey, String name, List<Diagnostic> found) {
    Translation translation = new Translation(survey.texts(), survey.settings());
    return new PublishDiagnosticsParams(
        survey.texts().uri(name),
        found.stream()
            .filter(each -> translation.severity(each).isPresent())
            .sorted(Comparator.comparing(Diagnostic::severity))
            .limit(MOST_PER_FILE)
            .sorted(Comparator.comparingInt(each -> each.range().start()))
            .flatMap(each -> translation.of(each).stream())
            .distinct()
            .toList(),
        survey.texts().buffer(name).map(Buffer::version).orElse(null));
  }
}
