package org.groundwork.server.diagnostics;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Settings;
import org.groundwork.server.workspace.Texts;
import org.groundwork.syntax.Diagnostic;

/** Turns the engine's diagnostics into LSP's, with the severities that the user has set. */
record Translation(Texts texts, Settings settings) {
  /** Nothing if the code is switched off. */
  Optional<org.eclipse.lsp4j.Diagnostic> of(Diagnostic diagnostic) {
    return severity(diagnostic).map(severity -> translate(diagnostic, severity));
  }

  Optional<DiagnosticSeverity> severity(Diagnostic diagnostic) {
    return settings.severity(
        diagnostic.code(),
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
          case HINT -> DiagnosticSeverity.Hint;
        });
  }

  private org.eclipse.lsp4j.Diagnostic translate(
      Diagnostic diagnostic, DiagnosticSeverity severity) {
    String message =
        diagnostic.message() + (diagnostic.help() == null ? "" : "\n" + diagnostic.help());
    var result =
        new org.eclipse.lsp4j.Diagnostic(
            Positions.range(diagnostic.range()),
            message,
            severity,
            "groundwork",
            diagnostic.code());
    List<DiagnosticRelatedInformation> related =
        diagnostic.related().stream().map(this::translate).toList();
    if (!related.isEmpty()) {
      result.setRelatedInformation(related);
    }
    return result;
  }

  private DiagnosticRelatedInformation translate(Diagnostic.Related related) {
    String uri = texts.uri(related.range().source().name());
    return new DiagnosticRelatedInformation(
        new Location(uri, Positions.range(related.range())), related.message());
  }
}
