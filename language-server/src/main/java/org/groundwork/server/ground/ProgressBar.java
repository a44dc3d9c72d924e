package org.groundwork.server.ground;

import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.groundwork.api.Place;
import org.groundwork.api.Progress;
import org.groundwork.report.Numbers;
import org.groundwork.server.protocol.Client;

/** The progress of one grounding, as the client shows it. It is silent if the client shows none. */
final class ProgressBar implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 500;

  private final Client client;
  private final Either<String, Integer> token;
  private final boolean shown;

  /** Starts a bar. Unless the token is {@code known} to the client, that is asked to create it. */
  ProgressBar(Client client, Either<String, Integer> token, boolean known, String title) {
    this.client = client;
    this.token = token;
    shown = known || create();
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    begin.setPercentage(0);
    send(begin);
  }

  void report(Progress progress) {
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    Place rule = progress.rule();
    report.setMessage(
        Numbers.count((double) progress.groundRules(), "ground rule")
            + (rule == null ? "" : ", at " + Results.line(rule)));
    report.setPercentage(
        (int) (100L * progress.componentsDone() / Math.max(1, progress.components())));
    send(report);
  }

  @Override
  public void close() {
    send(new WorkDoneProgressEnd());
  }

  /** A client that refuses the token, or is slow to take it, does not hold up the grounding. */
  private boolean create() {
    return client.showsProgress()
        && client
            .remote()
            .createProgress(new WorkDoneProgressCreateParams(token))
            .handle((created, refusal) -> refusal == null)
            .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
            .join();
  }

  private void send(WorkDoneProgressNotification notification) {
    if (shown) {
      client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
    }
  }
}
