package org.groundwork.syntax.parse;

import java.util.List;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** A text read as one term. The term is null exactly when the diagnostics hold an error. */
public record ParsedTerm(@Nullable TermNode term, List<Diagnostic> diagnostics) {}
