import * as vscode from "vscode";
import { SettingError } from "./executables";

export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Keeps a notification from reading `[text](command:...)` in a program or a path as a link. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

/** Tells the user why a command failed, with a button for the setting that would mend it. */
export function showFailure(error: unknown): void {
  const setting = error instanceof SettingError ? error.setting : undefined;
  void vscode.window
    .showErrorMessage(plain(describe(error)), ...(setting ? ["Open Setting"] : []))
    .then(
      (open) => open && vscode.commands.executeCommand("workbench.action.openSettings", setting),
    );
}
