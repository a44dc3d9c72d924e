import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import { SettingError } from "./executables";

export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A request that was cancelled before it was sent has no report to answer with. */
export function isCancellation(error: unknown): boolean {
  return error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled;
}

/** Keeps a notification from reading `[text](command:...)` in a program or a path as a link. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

/** Tells the user why a command failed, with a button for the setting that would mend it. */
export function showFailure(error: unknown): void {
  if (isCancellation(error)) return;
  const setting = error instanceof SettingError ? error.setting : undefined;
  void vscode.window
    .showErrorMessage(plain(describe(error)), ...(setting ? ["Open Setting"] : []))
    .then(
      (open) => open && vscode.commands.executeCommand("workbench.action.openSettings", setting),
    );
}
