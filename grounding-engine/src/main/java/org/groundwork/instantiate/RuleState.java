package org.groundwork.instantiate;

import java.util.List;
import org.groundwork.analyse.Occurrence;
import org.groundwork.analyse.StagedRule;
import org.groundwork.core.Head;
import org.groundwork.core.Rule;
import org.groundwork.plan.Goal;
import org.groundwork.plan.LoweredRule.Derivation;
import org.groundwork.plan.LoweredRule.Yield;
import org.groundwork.report.Profile;

/** A rule on its way through the two passes. */
final class RuleState {
  final StagedRule staged;
  final int component;
  final int index;
  final Profile profile;

  /** Whether the second pass may find something to write. */
  volatile boolean hasOutput;

  RuleState(StagedRule staged, int component, int index, Profile profile) {
    this.staged = staged;
    this.component = component;
    this.index = index;
    this.profile = profile;
    Head head = staged.rule().head();
    List<Head.Candidate> candidates = Occurrence.candidates(head);
    hasOutput = candidates.isEmpty();
    for (Head.Candidate candidate : candidates) {
      // With no instance of its conditions a disjunction is a constraint.
      hasOutput |= head instanceof Head.Disjunction && !candidate.condition().isEmpty();
    }
  }

  Rule rule() {
    return staged.rule();
  }

  boolean isConstraint() {
    return rule().head() instanceof Head.Disjunction head && head.candidates().isEmpty();
  }

  Profile.Rank rank(Profile.Rank ofOwnRule) {
    return rule().auxiliary() ? Profile.Rank.SIDE_EFFECT : ofOwnRule;
  }

  /** Whether a derivation can yield a fact only for some matches, which must then be told apart. */
  static boolean mayBeCertain(Derivation derivation) {
    if (derivation.yield() != Yield.CONSEQUENCE) {
      return false;
    }
    for (Goal goal : derivation.query().goals()) {
      if (goal instanceof Goal.Match match
          && match.isPositive()
          && match.relation().factCount() == 0) {
        return false;
      }
    }
    return true;
  }
}
