package org.groundwork.api;

/** A stretch of a source. Lines and columns count from 1, columns in UTF-16; the end is outside. */
public record Place(String file, int line, int column, int endLine, int endColumn) {}
