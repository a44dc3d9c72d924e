package org.groundwork.core;

import java.util.List;
import java.util.Set;
import org.groundwork.syntax.Signature;
import org.jspecify.annotations.Nullable;

/**
 * All of a program but its plain facts.
 *
 * @param auxiliaries the predicates that rewriting made up. Their names are valid and are not the
 *     user's, and they are never shown.
 * @param shown the predicates whose atoms are shown, in the order of the source, or null for all
 * @param theories the text of each {@code #theory} definition, which a ground text repeats
 */
public record Program(
    List<Rule> rules,
    Set<Signature> auxiliaries,
    @Nullable Set<Signature> shown,
    List<String> theories) {}
