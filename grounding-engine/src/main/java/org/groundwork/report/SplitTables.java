package org.groundwork.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.api.Report;
import org.groundwork.plan.CostModel;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Step;
import org.groundwork.syntax.Range;

/** A rule's table of T, V, C(k), s_i and C^i, as in the paper's Table 1. */
public final class SplitTables {
  private SplitTables() {}

  /** The same rule with the table and the choice of the split literal for another s. */
  public static Report.Rule withTargetSplits(Report.Rule rule, int target) {
    double[] sizes = rule.body().stream().mapToDouble(Report.BodyLiteral::size).toArray();
    double[] costs = rule.body().stream().mapToDouble(Report.BodyLiteral::cost).toArray();
    List<Report.BodyLiteral> body = new ArrayList<>();
    for (int i = 0; i < costs.length; i++) {
      Report.BodyLiteral literal = rule.body().get(i);
      int splits = CostModel.allowedSplits(sizes[i], target);
      body.add(
          new Report.BodyLiteral(
              literal.place(),
              literal.literal(),
              literal.size(),
              literal.distinct(),
              literal.cost(),
              splits,
              CostModel.splitCost(costs, i, splits),
              literal.matches(),
              literal.estimatedMatches()));
    }
    int chosen = CostModel.splitLiteral(sizes, costs, target);
    boolean moved = target != rule.targetSplits() && rule.splits() > 1 && chosen >= 0;
    return new Report.Rule(
        rule.place(),
        rule.text(),
        rule.millis(),
        rule.groundRules(),
        rule.estimatedGroundRules(),
        rule.cost(),
        rule.work(),
        target,
        chosen,
        moved ? body.get(chosen).splits() : rule.splits(),
        rule.schedule(),
        body);
  }

  /** A statement that was never reached has an empty body. */
  static Report.Rule describe(Profile profile) {
    Run run = profile.dearest();
    List<Report.BodyLiteral> body = run == null ? List.of() : body(run);
    int target = run == null ? 1 : run.targetSplits();
    Report.Rule rule =
        new Report.Rule(
            Places.of(profile.statement()),
            profile.statement().text(),
            Timeline.millis(profile.nanos()),
            profile.groundRules(),
            Math.rint(profile.estimatedGroundRules()),
            body.isEmpty() ? 0 : body.get(body.size() - 1).cost(),
            run == null ? 0 : Math.rint(run.plan().work()),
            target,
            -1,
            run == null ? 1 : run.splits(),
            run == null ? Report.Schedule.BATCHED : run.schedule(),
            body);
    return withTargetSplits(rule, target);
  }

  private static List<Report.BodyLiteral> body(Run run) {
    int[] steps = run.plan().positives();
    List<CostModel.Figures> figures = CostModel.figures(run.plan(), run.literals());
    double[] costs = CostModel.costs(figures);
    List<Report.BodyLiteral> body = new ArrayList<>();
    for (int i = 0; i < steps.length; i++) {
      Step step = run.plan().steps().get(steps[i]);
      Range written = ((Goal.Match) step.goal()).literal().range();
      body.add(
          new Report.BodyLiteral(
              Places.of(written),
              written.text(),
              Math.round(figures.get(i).size()),
              usersVariables(figures.get(i).distinct()),
              costs[i],
              1,
              0,
              run.matches()[steps[i]],
              Math.rint(step.expected())));
    }
    return body;
  }

  private static Map<String, Long> usersVariables(Map<String, Double> distinct) {
    Map<String, Long> named = new LinkedHashMap<>();
    distinct.forEach(
        (name, count) -> {
          int suffix = name.indexOf('#');
          if (suffix != 0) {
            named.put(suffix < 0 ? name : name.substring(0, suffix), Math.round(count));
          }
        });
    return named;
  }
}
