package org.groundwork.core;

import java.util.List;
import org.groundwork.syntax.Range;

/**
 * A safe rule.
 *
 * @param origin the statement that it came from; all rules of one statement share this object
 * @param auxiliary whether it only serves another rule of that statement, which reports describe
 */
public record Rule(Head head, List<Literal> body, Range origin, boolean auxiliary) {}
