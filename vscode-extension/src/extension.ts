import * as vscode from "vscode";
import { AnswersPanel } from "./host/answers-panel";
import { exportProgram } from "./host/export";
import { showFailure } from "./host/failure";
import { InspectorPanel } from "./host/inspector-panel";
import { Listings } from "./host/listings";
import { Programs } from "./host/programs";
import { ReportPanel } from "./host/report-panel";
import { type Cursor, Server } from "./host/server";
import { Sources } from "./host/sources";
import { StatusBar } from "./host/status-bar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const root = context.extensionUri;
  const server = new Server(root);
  const sources = new Sources();
  const programs = new Programs(server, sources, context.workspaceState);
  const status = new StatusBar(server, sources, programs);
  const listings = new Listings(server, sources, programs);
  const inspector = new InspectorPanel(root, server, sources, programs);
  const report = new ReportPanel(root, server, sources, programs, inspector);
  const answers = new AnswersPanel(root, server, sources);
  context.subscriptions.push(sources, programs, status, listings, inspector, report, answers);

  const commands = {
    run: (uri?: unknown) => report.ground(sources.fileFor(uri)),
    solve: (uri?: unknown) => answers.solve(sources.fileFor(uri)),
    showReport: () => report.showLatest(sources.cursor().uri),
    inspectSplits: (at?: Partial<Cursor>) =>
      inspector.inspect(at?.uri && at.position ? (at as Cursor) : sources.cursor()),
    showGroundProgram: (uri?: unknown) => listings.showProgram(sources.fileFor(uri)),
    showInstances: () => listings.showInstances(sources.cursor()),
    export: () => exportProgram(server, sources.cursor().uri),
    chooseProgram: () => programs.choose(sources.cursor().uri),
    restartServer: () => server.restart(),
    showLog: () => server.log.show(true),
  };
  for (const [name, run] of Object.entries(commands)) {
    context.subscriptions.push(
      vscode.commands.registerCommand(`groundwork.${name}`, async (argument) => {
        try {
          await run(argument);
        } catch (error) {
          showFailure(error);
        }
      }),
    );
  }

  running = server;
  server.restart().catch(showFailure);
}

export async function deactivate(): Promise<void> {
  await running?.dispose();
}
