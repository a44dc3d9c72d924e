package org.groundwork.server;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/** A buffer of an {@link Editor}. It counts positions by itself, as a check on the server. */
public final class Document {
  private static final String CURSOR = "$0";
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final Editor editor;
  private final String uri;
  private final Position cursor;
  private String text;
  private int version = 1;

  Document(Editor editor, String uri, String marked) {
    this.editor = editor;
    this.uri = uri;
    text = marked.replace(CURSOR, "");
    cursor = position(Math.max(0, marked.indexOf(CURSOR)));
    editor
        .documents()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "clingo", version, text)));
  }

  public String uri() {
    return uri;
  }

  public TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(uri);
  }

  public Position cursor() {
    return cursor;
  }

  public String text() {
    return text;
  }

  public String textAt(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  public Range all() {
    return new Range(position(0), position(text.length()));
  }

  /** Where {@code part} is first written. */
  public Range find(String part) {
    int start = text.indexOf(part);
    if (start < 0) {
      throw new AssertionError(part + " is not in " + text);
    }
    return new Range(position(start), position(start + part.length()));
  }

  public void replace(String part, String replacement) {
    apply(List.of(new TextEdit(find(part), replacement)));
  }

  /** Makes the edits, and sends them as one incremental change. */
  public void apply(List<? extends TextEdit> edits) {
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparingInt(edit -> offset(edit.getRange().getStart())));
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    for (int i = ordered.size() - 1; i >= 0; i--) {
      Range range = ordered.get(i).getRange();
      String replacement = ordered.get(i).getNewText();
      text =
          text.substring(0, offset(range.getStart()))
              + replacement
              + text.substring(offset(range.getEnd()));
      changes.add(new TextDocumentContentChangeEvent(range, replacement));
    }
    editor
        .documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version), changes));
  }

  public void save() {
    editor.documents().didSave(new DidSaveTextDocumentParams(id()));
  }

  public void close() {
    editor.documents().didClose(new DidCloseTextDocumentParams(id()));
  }

  /** Waits for the diagnostics of the present text. */
  public List<Diagnostic> diagnostics() {
    return editor
        .inbox()
        .diagnostics(uri, sent -> Objects.equals(sent.getVersion(), version))
        .getDiagnostics();
  }

  /** The Markdown at the cursor, or an empty string. */
  public String hover() {
    return hover(cursor);
  }

  public String hover(Position position) {
    Hover hover = editor.await(editor.documents().hover(new HoverParams(id(), position)));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  /** The argument of a command: this document, its cursor, and the members in {@code more}. */
  public JsonObject argument(String more) {
    JsonObject argument = JsonParser.parseString("{" + more + "}").getAsJsonObject();
    argument.addProperty("uri", uri);
    argument.add("position", new Gson().toJsonTree(cursor));
    return argument;
  }

  /** The result of a command, or null. */
  public JsonObject run(String command, String more) {
    JsonElement result = new Gson().toJsonTree(editor.await(editor.send(command, argument(more))));
    return result.isJsonNull() ? null : result.getAsJsonObject();
  }

  public Position position(int offset) {
    int line = 0;
    int lineStart = 0;
    for (Matcher end = LINE_END.matcher(text); end.find() && end.end() <= offset; line++) {
      lineStart = end.end();
    }
    return new Position(line, offset - lineStart);
  }

  private int offset(Position position) {
    int lineStart = 0;
    Matcher end = LINE_END.matcher(text);
    for (int line = 0; line < position.getLine(); line++) {
      lineStart = end.find() ? end.end() : text.length();
    }
    return lineStart + position.getCharacter();
  }
}
