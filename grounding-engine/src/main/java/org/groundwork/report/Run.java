package org.groundwork.report;

import java.util.List;
import org.groundwork.api.Report;
import org.groundwork.plan.Extent;
import org.groundwork.plan.Plan;

/**
 * One evaluation of a plan, as a report describes it.
 *
 * @param literals the rows of its positive literals, in their order
 * @param matches for each step, how often it succeeded; the splits add to it as they end
 */
public record Run(
    Plan plan,
    List<? extends Extent> literals,
    int targetSplits,
    int splits,
    Report.Schedule schedule,
    long[] matches) {}
