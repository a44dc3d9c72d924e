package org.groundwork.analyse;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;

/** A rule at its stage: it knows which of the atoms that it reads may still be derived by then. */
public final class StagedRule {
  private final Rule rule;
  private final Set<Literal> open = Collections.newSetFromMap(new IdentityHashMap<>(2));

  StagedRule(Rule rule) {
    this.rule = rule;
  }

  public Rule rule() {
    return rule;
  }

  /**
   * Whether instances of the literal's atom may be derived at this stage or later. For a positive
   * literal that means recursion: it lies on a positive cycle through this rule.
   */
  public boolean isOpen(Literal literal) {
    return open.contains(literal);
  }

  void open(Literal literal) {
    open.add(literal);
  }
}
