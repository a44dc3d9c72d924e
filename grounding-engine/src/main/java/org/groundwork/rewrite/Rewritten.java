package org.groundwork.rewrite;

import java.util.List;
import org.groundwork.core.Program;
import org.groundwork.syntax.Diagnostic;

/**
 * The result of rewriting.
 *
 * @param program lacks the statements that are unsafe, and must not be grounded after an error
 * @param diagnostics those of rewriting alone, each once
 */
public record Rewritten(Program program, List<Diagnostic> diagnostics) {}
