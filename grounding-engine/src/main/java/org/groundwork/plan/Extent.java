package org.groundwork.plan;

/** What the cost model knows of the rows that match a literal. */
public interface Extent {
  /** The paper's T. */
  double size();

  /** The paper's V for the variable in a column. */
  double distinct(int column);

  /** The row of the table at a position among these rows. */
  default int row(int position) {
    return position;
  }
}
