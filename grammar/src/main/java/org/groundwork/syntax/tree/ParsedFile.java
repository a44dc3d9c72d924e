package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;

/**
 * All that a source holds. Each list is in the order of the text, and statements, fact runs and
 * broken statements never overlap.
 *
 * @param statements the well-formed statements, other than plain facts
 * @param factRuns stretches of plain facts, for {@code FactScanner}. Each starts with a fact and
 *     ends with a full stop, may hold comments, and is small enough to be one task.
 * @param broken the statements that have a syntax error
 * @param comments every comment, also those within statements and fact runs
 */
public record ParsedFile(
    Source source,
    List<Statement> statements,
    List<Range> factRuns,
    List<Range> broken,
    List<Comment> comments,
    List<Diagnostic> diagnostics) {}
