/**
 * Turns a loaded program into the core language, and finds the statements that are unsafe. {@link
 * org.groundwork.rewrite.Rewriter} lists the passes in order. Uses the grammar, {@code core} and
 * {@code load}.
 */
@NullMarked
package org.groundwork.rewrite;

import org.jspecify.annotations.NullMarked;
