import * as vscode from "vscode";
import { fileName } from "../common/format";
import type { Place } from "../common/report";
import type { Cursor } from "./server";

const MARK_MILLIS = 1200;

/** Leaves out listings of ground programs, and old versions shown in a diff. */
export const SOURCE_FILES = [
  { language: "asp", scheme: "file" },
  { language: "asp", scheme: "untitled" },
];

export function isSource(document: vscode.TextDocument): boolean {
  return vscode.languages.match(SOURCE_FILES, document) > 0;
}

/** The `file` of a place is a path, or the URI of a document that has none. */
export function uriOf(file: string): vscode.Uri {
  return /^[a-z][\w+.-]+:/i.test(file) ? vscode.Uri.parse(file) : vscode.Uri.file(file);
}

export function startOf(place: Place): Cursor {
  return {
    uri: uriOf(place.file).toString(),
    position: { line: place.line - 1, character: place.column - 1 },
  };
}

/** The source that the user is working on. It stays the same while a view has the focus. */
export class Sources implements vscode.Disposable {
  private editor: vscode.TextEditor | undefined;
  private readonly moved = new vscode.EventEmitter<Cursor>();
  private readonly edited = new vscode.EventEmitter<void>();
  readonly onMove = this.moved.event;
  readonly onEdit = this.edited.event;
  /** Counts the edits of all sources, so that a result can tell whether it is still current. */
  version = 0;
  /** The version at the last save, which is what a preview describes. */
  savedVersion = 0;

  private readonly listeners = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
    vscode.window.onDidChangeTextEditorSelection(() => this.follow(vscode.window.activeTextEditor)),
    vscode.workspace.onDidSaveTextDocument(() => {
      this.savedVersion = this.version;
    }),
    // A document whose language is set to ASP is announced as opened.
    vscode.workspace.onDidOpenTextDocument(() => this.follow(vscode.window.activeTextEditor)),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      const counts = isSource(document) || fileName(document.uri.path) === "groundwork.json";
      if (!counts || contentChanges.length === 0) return;
      this.version++;
      this.edited.fire();
    }),
  );

  constructor() {
    this.follow(vscode.window.activeTextEditor);
  }

  /** The cursor in the source that was active last, if that is still open. */
  current(): Cursor | undefined {
    if (!this.editor || this.editor.document.isClosed) return undefined;
    const { line, character } = this.editor.selection.start;
    return { uri: this.editor.document.uri.toString(), position: { line, character } };
  }

  /** As `current`, for a command that cannot do without. */
  cursor(): Cursor {
    const cursor = this.current();
    if (!cursor) throw new Error("Open a .lp file first.");
    return cursor;
  }

  /** The file that a command is about: a button on an editor passes its own. */
  fileFor(argument: unknown): string {
    return argument instanceof vscode.Uri ? argument.toString() : this.cursor().uri;
  }

  /** The column to the right of the source, which all views share. */
  beside(): vscode.ViewColumn {
    return this.column() + 1;
  }

  /** Marks the place for a moment. If it were selected, a stray key would replace it. */
  async reveal(place: Place): Promise<void> {
    const { line, column, endLine, endColumn } = place;
    const range = new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);
    const editor = await vscode.window.showTextDocument(uriOf(place.file), {
      viewColumn: this.column(),
      selection: new vscode.Range(range.start, range.start),
    });
    const mark = vscode.window.createTextEditorDecorationType({
      backgroundColor: new vscode.ThemeColor("editor.symbolHighlightBackground"),
    });
    editor.setDecorations(mark, [range]);
    setTimeout(() => mark.dispose(), MARK_MILLIS);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private column(): vscode.ViewColumn {
    return this.editor?.viewColumn ?? vscode.ViewColumn.One;
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isSource(editor.document)) return;
    this.editor = editor;
    this.moved.fire(this.cursor());
  }
}
