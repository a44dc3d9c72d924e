package org.groundwork.core;

import java.util.List;
import org.groundwork.syntax.Signature;

/** A predicate applied to terms. */
public record Atom(Signature predicate, List<Term> arguments) {}
