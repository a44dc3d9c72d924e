package org.groundwork.syntax.tree;

import org.groundwork.syntax.Range;

/** A comment with its delimiters: {@code %* ... *%} if {@code block}, else the rest of a line. */
public record Comment(boolean block, Range range) {}
