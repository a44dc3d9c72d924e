import * as vscode from "vscode";
import { counted, fileAndLine, fileName, oneLine } from "../common/format";
import type { Programs } from "./programs";
import type { Cursor, Listing, Server } from "./server";
import { type Sources, startOf } from "./sources";

const SCHEME = "groundwork";

/** The one listing of instances follows its rule through edits by this offset. */
interface Anchor {
  document: vscode.TextDocument;
  offset: number;
}

/** Read-only documents with the ground program, or with the instances of one rule. */
export class Listings implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly listeners: vscode.Disposable;
  private anchor: Anchor | undefined;

  constructor(
    private readonly server: Server,
    private readonly sources: Sources,
    programs: Programs,
  ) {
    this.listeners = vscode.Disposable.from(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      vscode.workspace.onDidSaveTextDocument(() => this.refresh()),
      vscode.workspace.onDidChangeTextDocument((event) => this.moveAnchor(event)),
      programs.onSelect(() => this.refresh()),
    );
  }

  async showProgram(uri: string): Promise<void> {
    const name = fileName(vscode.Uri.parse(uri).path).replace(/(\.lp)?$/, ".ground.lp");
    await this.show(vscode.Uri.from({ scheme: SCHEME, path: name, query: uri }));
  }

  async showInstances(cursor: Cursor): Promise<void> {
    const table = await this.server.splitTable(cursor);
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(cursor.uri));
    const { line, character } = (table ? startOf(table.rule) : cursor).position;
    this.anchor = { document, offset: document.offsetAt(new vscode.Position(line, character)) };
    await this.show(vscode.Uri.from({ scheme: SCHEME, path: "instances.lp" }));
  }

  async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    const limit = vscode.workspace.getConfiguration("groundwork.preview").get("lines", 5000);
    if (uri.query) {
      const { active } = await this.server.programs(uri.query);
      return render(`The ground program of ${active}`, await this.server.text(uri.query, limit));
    }
    const listing = this.anchor && (await this.server.instances(cursorAt(this.anchor), limit));
    return listing
      ? render(`The instances of the rule at ${fileAndLine(listing.rule)}`, listing)
      : '% No rule here. Put the cursor in one, and run "Show Instances of This Rule".\n';
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private async show(uri: vscode.Uri): Promise<void> {
    this.changed.fire(uri);
    const progress = { location: vscode.ProgressLocation.Window, title: "Grounding" };
    await vscode.window.withProgress(progress, () =>
      vscode.window.showTextDocument(uri, {
        viewColumn: this.sources.beside(),
        preserveFocus: true,
        preview: false,
      }),
    );
  }

  /** Goes by tabs, because a document outlives its tab and each refresh is a grounding. */
  private refresh(): void {
    for (const { input } of vscode.window.tabGroups.all.flatMap((group) => group.tabs)) {
      if (input instanceof vscode.TabInputText && input.uri.scheme === SCHEME) {
        this.changed.fire(input.uri);
      }
    }
  }

  private moveAnchor({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (this.anchor?.document !== document) return;
    for (const { rangeOffset, rangeLength, text } of contentChanges) {
      if (rangeOffset + rangeLength <= this.anchor.offset) {
        this.anchor.offset += text.length - rangeLength;
      } else if (rangeOffset < this.anchor.offset) {
        this.anchor.offset = rangeOffset;
      }
    }
  }
}

function cursorAt({ document, offset }: Anchor): Cursor {
  const { line, character } = document.positionAt(offset);
  return { uri: document.uri.toString(), position: { line, character } };
}

function render(title: string, { lines, more, status, messages }: Listing): string {
  const size = counted(lines.length, "line");
  const notes = [
    status === "error"
      ? `${title}: not grounded.`
      : `${title}: ${more ? "the first " : ""}${size}.`,
    ...messages.map((message) => `${fileAndLine(message)}: ${message.message}`),
  ];
  if (status === "limit") notes.push("Cut short by the budget of the preview.");
  if (more || status === "limit") notes.push('"Groundwork: Export Ground Program" writes it all.');
  return [...notes.map((note) => `% ${oneLine(note)}`), "", ...lines, ""].join("\n");
}
