package org.groundwork.core;

import java.util.List;

/** One element of an aggregate or a theory atom: a tuple, under a condition of plain literals. */
public record Element(List<Term> tuple, List<Literal> condition) {}
