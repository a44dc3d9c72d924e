package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** {@code #theory name { ... }.} */
public record TheoryDefinition(
    String name, Range nameRange, List<TermType> termTypes, List<AtomType> atomTypes, Range range)
    implements Statement {
  /** {@code name { operators }}. */
  public record TermType(String name, Range nameRange, List<Operator> operators, Range range)
      implements Node {
    @Override
    public List<Node> children() {
      return Children.of(operators);
    }
  }

  /** {@code symbol : priority, unary} or {@code symbol : priority, binary, left}. */
  public record Operator(String symbol, int priority, Fixity fixity, Range range) implements Node {}

  /** How an operator takes its operands. */
  public enum Fixity {
    UNARY,
    BINARY_LEFT,
    BINARY_RIGHT
  }

  /**
   * {@code &name/arity : elementType, {guardOperators}, guardType, placement}. For an atom that
   * takes no guard, {@code guardType} is null.
   */
  public record AtomType(
      String name,
      Range nameRange,
      int arity,
      String elementType,
      List<String> guardOperators,
      @Nullable String guardType,
      Placement placement,
      Range range)
      implements Node {}

  /** Where a theory atom may stand. */
  public enum Placement {
    HEAD,
    BODY,
    ANY,
    DIRECTIVE
  }

  @Override
  public List<Node> children() {
    List<Node> children = Children.of(termTypes, atomTypes);
    children.sort((a, b) -> Integer.compare(a.range().start(), b.range().start()));
    return children;
  }
}
