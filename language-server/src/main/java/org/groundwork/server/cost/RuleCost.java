package org.groundwork.server.cost;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.groundwork.api.Report;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.server.workspace.Figures;
import org.groundwork.server.workspace.Program;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TheoryDefinition;

/**
 * The best figures that there are for the present text of a statement.
 *
 * @param missingFacts the predicates that it depends on and that nothing gives an atom
 */
public record RuleCost(Range statement, Figures.Figure figure, List<Signature> missingFacts) {
  /** The statement at a cursor. Between two that touch, it is the later. */
  public static Optional<Statement> statementAt(Snapshot snapshot, int offset) {
    return snapshot.file().statements().stream()
        .filter(statement -> statement.range().touches(offset))
        .reduce((earlier, later) -> later);
  }

  /** Whether a statement is of a kind that has ground instances. */
  public static boolean isRule(Statement statement) {
    return !(statement instanceof Statement.Const
        || statement instanceof Statement.Include
        || statement instanceof Statement.Part
        || statement instanceof Statement.Script
        || statement instanceof Statement.Defined
        || statement instanceof Statement.ShowNothing
        || statement instanceof Statement.ShowSignature
        || statement instanceof TheoryDefinition);
  }

  /** Nothing for a statement that has an error, or that is not grounded. */
  public static Optional<RuleCost> of(Program program, Statement statement) {
    return of(program, statement, () -> program.estimated(statement.range()));
  }

  /** The costs of many statements, from one estimate of the whole program. */
  static Stream<RuleCost> of(Program program, Stream<Statement> statements) {
    return statements.flatMap(statement -> of(program, statement, program::estimated).stream());
  }

  private static Optional<RuleCost> of(
      Program program, Statement statement, Supplier<Figures> estimate) {
    if (!isRule(statement)) {
      return Optional.empty();
    }
    Range range = statement.range();
    return program
        .measured()
        .flatMap(figures -> figures.of(range))
        .or(() -> estimate.get().of(range))
        .map(figure -> new RuleCost(range, figure, program.missingFacts(range)));
  }

  public Report.Rule rule() {
    return figure.rule();
  }

  /** Whether the figures say nothing, because the rule has no facts to work on. */
  boolean starved() {
    return !missingFacts.isEmpty()
        && (figure.estimated() ? rule().estimatedGroundRules() : (double) rule().groundRules())
            == 0;
  }
}
