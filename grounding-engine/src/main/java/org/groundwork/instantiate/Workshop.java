package org.groundwork.instantiate;

import org.groundwork.core.Rule;
import org.groundwork.ground.Evaluation;
import org.groundwork.ground.Ledger;
import org.groundwork.join.Loops;
import org.groundwork.join.Notices;
import org.groundwork.plan.Splitter;
import org.groundwork.schedule.Scheduler;
import org.groundwork.store.Database;
import org.jspecify.annotations.Nullable;

/**
 * What all the tasks of one grounding work with.
 *
 * @param keepsFacts whether facts stay in the bodies of ground rules
 */
public record Workshop(
    Database database,
    Scheduler scheduler,
    Splitter splitter,
    Loops loops,
    Notices notices,
    Activity activity,
    boolean keepsFacts) {

  Evaluation evaluation(Rule rule, boolean deriving, @Nullable Ledger ledger) {
    return new Evaluation(database, notices, loops, rule.origin(), deriving, ledger);
  }
}
