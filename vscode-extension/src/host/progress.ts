import * as vscode from "vscode";
import { plain } from "./failure";

/** Runs a job under a notification with a Cancel button and a line for its progress. */
export async function cancellable<T>(
  title: string,
  job: (cancellation: vscode.CancellationToken, say: (message: string) => void) => Promise<T>,
): Promise<T> {
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title, cancellable: true },
    (progress, cancellation) =>
      job(cancellation, (message) => progress.report({ message: plain(message) })),
  );
}
