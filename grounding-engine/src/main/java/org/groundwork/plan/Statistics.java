package org.groundwork.plan;

import org.groundwork.store.Relation;
import org.groundwork.store.Table;

/** Where the planner gets its figures: from the relations, or before grounding from estimates. */
public interface Statistics {
  Extent extent(Goal.Match match, Table.Age age);

  /** Whether every atom of the relation is a fact. */
  boolean hasOnlyFacts(Relation relation);
}
