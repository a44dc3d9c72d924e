import * as vscode from "vscode";
import type { Update } from "../common/views";
import { showFailure } from "./failure";

/**
 * A webview that shows a state and sends back actions. The page itself is fixed: all that comes
 * from a program reaches it as data, and is never read as HTML.
 */
export class Panel<State extends object, Action extends { type: string }> {
  private panel: vscode.WebviewPanel | undefined;
  private current: State | undefined;

  constructor(
    private readonly root: vscode.Uri,
    private readonly name: "report" | "inspector" | "answers",
    private readonly act: (action: Action) => unknown,
    private readonly onClose: () => void = () => {},
  ) {}

  /** What the view shows, while it is open. */
  get state(): State | undefined {
    return this.current;
  }

  show(title: string, state: State, column: vscode.ViewColumn): void {
    this.panel ??= this.create(title, column);
    this.panel.title = title;
    this.panel.reveal(this.panel.viewColumn ?? column, true);
    this.current = state;
    this.post({ whole: state });
  }

  /** Changes part of the state without bringing the view forward. Does nothing if it is closed. */
  update(change: Partial<State>): void {
    if (!this.current) return;
    this.current = { ...this.current, ...change };
    this.post({ change });
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private post(update: Update<State>): void {
    void this.panel?.webview.postMessage(update);
  }

  private create(title: string, viewColumn: vscode.ViewColumn): vscode.WebviewPanel {
    const folder = vscode.Uri.joinPath(this.root, "dist", "views");
    const panel = vscode.window.createWebviewPanel(
      `groundwork.${this.name}`,
      title,
      { viewColumn, preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [folder] },
    );
    const { webview } = panel;
    const asset = (file: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, file));
    webview.html = `<!DOCTYPE html>
      <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none';
          script-src ${webview.cspSource}; style-src ${webview.cspSource}">
        <link rel="stylesheet" href="${asset(`${this.name}.css`)}">
      </head>
      <body><script src="${asset(`${this.name}.js`)}"></script></body>
      </html>`;
    webview.onDidReceiveMessage(async (action: Action) => {
      try {
        if (action.type !== "ready") await this.act(action);
        else if (this.current) this.post({ whole: this.current });
      } catch (error) {
        showFailure(error);
      }
    });
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.current = undefined;
      this.onClose();
    });
    return panel;
  }
}
