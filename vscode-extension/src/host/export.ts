import { homedir } from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { counted, fileAndLine } from "../common/format";
import { isWhole } from "../common/report";
import { plain } from "./failure";
import { cancellable } from "./progress";
import type { Server } from "./server";

const FORMATS = [
  { label: "Text", description: "to read, or for clingo", format: "text", suffix: "ground.lp" },
  { label: "aspif", description: "for clasp and other solvers", format: "aspif", suffix: "aspif" },
] as const;

/** Asks for a format and a file, and writes the whole ground program there. */
export async function exportProgram(server: Server, uri: string): Promise<void> {
  const choice = await vscode.window.showQuickPick(FORMATS, { title: "Export the ground program" });
  if (!choice) return;
  const source = vscode.Uri.parse(uri);
  const { dir, name } = path.parse(source.fsPath);
  const target = await vscode.window.showSaveDialog({
    defaultUri: vscode.Uri.file(path.join(dir || homedir(), `${name}.${choice.suffix}`)),
    saveLabel: "Export",
  });
  if (!target) return;
  const report = await cancellable("Exporting", (cancellation, say) =>
    server.ground({ uri, output: target.fsPath, format: choice.format }, cancellation, say),
  );
  if (isWhole(report)) {
    const rules = counted(report.groundRules, "ground rule");
    void vscode.window.showInformationMessage(plain(`Exported ${rules} to ${target.fsPath}.`));
  } else if (report.status !== "cancelled") {
    const error = report.messages.find(({ severity }) => severity === "error");
    const cause = error ? `${fileAndLine(error)}: ${error.message}` : "It reached a limit.";
    throw new Error(`Nothing was exported. ${cause}`);
  }
}
