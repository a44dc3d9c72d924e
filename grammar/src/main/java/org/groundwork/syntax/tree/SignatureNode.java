package org.groundwork.syntax.tree;

import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/** {@code name/arity} or {@code -name/arity} in a directive. */
public record SignatureNode(Signature signature, Range nameRange, Range range) implements Node {}
