package org.groundwork.server.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.groundwork.load.LoadedProgram;
import org.groundwork.server.workspace.Program;
import org.groundwork.server.workspace.View;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.ParsedFile;

/** A document and its program, as they were when a request arrived. No later edit changes it. */
public record Snapshot(View view, Program program, ParsedFile file) {
  public Source source() {
    return file.source();
  }

  public LoadedProgram loaded() {
    return program.loaded();
  }

  /** Every program that holds the document, the active one among them. They share their sources. */
  public List<LoadedProgram> allPrograms() {
    return view.programsWith(source()).stream().map(Program::loaded).toList();
  }

  /** Throws if the request has been cancelled. */
  public void checkpoint() {
    view.checkpoint().run();
  }

  public int offset(Position position) {
    return Positions.offset(source(), position);
  }

  public String uri(Source source) {
    return view.texts().uri(source.name());
  }

  public Location location(Range range) {
    return new Location(uri(range.source()), Positions.range(range));
  }

  /** Edits to any files, as one change. */
  public WorkspaceEdit edit(List<Diagnostic.Edit> edits) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Diagnostic.Edit edit : edits) {
      changes
          .computeIfAbsent(uri(edit.range().source()), uri -> new ArrayList<>())
          .add(new TextEdit(Positions.range(edit.range()), edit.replacement()));
    }
    return new WorkspaceEdit(changes);
  }
}
