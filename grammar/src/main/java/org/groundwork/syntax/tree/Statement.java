package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** A rule or a directive. Its range includes the full stop and any {@code [...]} after that. */
public sealed interface Statement extends Node
    permits Statement.Rule,
        Statement.WeakConstraint,
        Statement.Optimize,
        Statement.Query,
        Statement.ShowNothing,
        Statement.ShowSignature,
        Statement.ShowTerm,
        Statement.Defined,
        Statement.Const,
        Statement.Include,
        Statement.Part,
        Statement.External,
        Statement.Heuristic,
        Statement.ProjectSignature,
        Statement.ProjectAtom,
        Statement.Edge,
        Statement.Script,
        TheoryDefinition {
  /** A rule, a fact that is not plain, or with no head a constraint. */
  record Rule(@Nullable HeadNode head, List<BodyNode> body, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(head, body);
    }
  }

  /** {@code :~ body. [cost]}. */
  record WeakConstraint(List<BodyNode> body, Cost cost, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(body, cost);
    }
  }

  /** {@code #minimize { elements }.} or {@code #maximize { elements }.} */
  record Optimize(boolean maximize, List<OptimizeElement> elements, Range range)
      implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(elements);
    }
  }

  /** {@code cost : condition}. */
  record OptimizeElement(Cost cost, List<LiteralNode> condition, Range range) implements Node {
    @Override
    public List<Node> children() {
      return Children.of(cost, condition);
    }
  }

  /** ASP-Core-2's {@code atom?}. */
  record Query(AtomNode atom, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(atom);
    }
  }

  /** {@code #show.} */
  record ShowNothing(Range range) implements Statement {}

  /** {@code #show name/arity.} */
  record ShowSignature(SignatureNode signature, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(signature);
    }
  }

  /** {@code #show term : body.} */
  record ShowTerm(TermNode term, List<BodyNode> body, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(term, body);
    }
  }

  /** {@code #defined name/arity.} */
  record Defined(SignatureNode signature, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(signature);
    }
  }

  /**
   * {@code #const name = value.} The value has no variable, pool or interval.
   *
   * @param override whether {@code [override]} follows, and not {@code [default]} or nothing
   */
  record Const(String name, Range nameRange, TermNode value, boolean override, Range range)
      implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(value);
    }
  }

  /** {@code #include "path".} or, if {@code builtIn}, {@code #include <path>.} */
  record Include(String path, Range pathRange, boolean builtIn, Range range) implements Statement {}

  /** {@code #program name(parameters).} */
  record Part(String name, Range nameRange, List<Parameter> parameters, Range range)
      implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(parameters);
    }
  }

  /** A parameter of a program part. */
  record Parameter(String name, Range range) implements Node {}

  /** {@code #external atom : body. [value]}. */
  record External(AtomNode atom, List<BodyNode> body, @Nullable TermNode value, Range range)
      implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(atom, body, value);
    }
  }

  /** {@code #heuristic atom : body. [weight@priority, modifier]}. */
  record Heuristic(
      AtomNode atom,
      List<BodyNode> body,
      TermNode weight,
      @Nullable TermNode priority,
      TermNode modifier,
      Range range)
      implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(atom, body, weight, priority, modifier);
    }
  }

  /** {@code #project name/arity.} */
  record ProjectSignature(SignatureNode signature, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(signature);
    }
  }

  /** {@code #project atom : body.} */
  record ProjectAtom(AtomNode atom, List<BodyNode> body, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(atom, body);
    }
  }

  /** {@code #edge (from, to; ...) : body.} */
  record Edge(List<Arc> arcs, List<BodyNode> body, Range range) implements Statement {
    @Override
    public List<Node> children() {
      return Children.of(arcs, body);
    }
  }

  /** {@code from, to} in an {@link Edge}. */
  record Arc(TermNode from, TermNode to, Range range) implements Node {
    @Override
    public List<Node> children() {
      return Children.of(from, to);
    }
  }

  /** {@code #script (language) code #end.} */
  record Script(String language, Range code, Range range) implements Statement {}
}
