package org.groundwork.rewrite;

import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;

/**
 * What a translated head asks of each body: the rule {@code head :- body, premises}.
 *
 * @param auxiliary whether that rule only serves another of the same statement
 */
record Consequence(Head head, List<Literal> premises, boolean auxiliary) {}
