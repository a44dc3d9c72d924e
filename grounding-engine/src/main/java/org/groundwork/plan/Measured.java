package org.groundwork.plan;

import org.groundwork.store.Relation;
import org.groundwork.store.Selection;
import org.groundwork.store.Table;

/** The rows that matched a literal at one moment. Relations only grow, so it stays true. */
public final class Measured implements Extent {
  /** The figures of the relations as they stand. */
  public static final Statistics STATISTICS =
      new Statistics() {
        @Override
        public Extent extent(Goal.Match match, Table.Age age) {
          return new Measured(match, age);
        }

        @Override
        public boolean hasOnlyFacts(Relation relation) {
          return relation.hasOnlyFacts();
        }
      };

  private final Goal.Constants constants;
  private final Selection rows;

  public Measured(Goal.Match match, Table.Age age) {
    constants = match.constants();
    rows = match.table().select(constants.columns(), constants.terms(), age);
  }

  @Override
  public int row(int position) {
    return rows.row(position);
  }

  @Override
  public double size() {
    return rows.size();
  }

  @Override
  public double distinct(int column) {
    return rows.distinct(column, constants.columns());
  }
}
