package org.groundwork.load;

import java.util.Map;
import org.groundwork.core.Term;
import org.groundwork.syntax.tree.Statement;

/**
 * A statement in one instance of its part.
 *
 * @param replacements what further names stand for here, beside the constants: the part's
 *     parameters, and the constants whose value is an undefined operation
 */
public record LoadedStatement(Statement statement, Map<String, Term> replacements) {}
