package org.groundwork.server.cost;

import static org.groundwork.report.Numbers.count;
import static org.groundwork.report.Numbers.full;

import java.util.List;
import org.groundwork.api.Report;

/** Says why the split literal of a rule won. */
public final class SplitReason {
  private SplitReason() {}

  /** Plain text, which quotes nothing from the program. */
  public static String of(Report.Rule rule) {
    List<Report.BodyLiteral> body = rule.body();
    if (rule.splitLiteral() < 0) {
      return "The body has no positive literal, so there is nothing to split.";
    }
    int target = rule.targetSplits();
    Report.BodyLiteral chosen = body.get(rule.splitLiteral());
    if (rule.splitLiteral() == 0 && chosen.splits() >= target) {
      return target == 1
          ? "It comes first, and one split is all that is asked for."
          : "It comes first and allows all " + full(target) + " splits.";
    }
    String allows = "allows " + full(body.get(0).splits()) + " of " + count(target, "split");
    if (body.size() == 1) {
      return "It is the only positive literal, and " + allows + ".";
    }
    int candidates = candidates(rule);
    boolean tie =
        body.subList(0, candidates).stream()
                .filter(each -> each.splitCost() == chosen.splitCost())
                .count()
            > 1;
    return "The first literal "
        + allows
        + ", so the least C^i wins: "
        + full(chosen.splitCost())
        + (tie ? ", where the earliest takes a tie." : ".")
        + (candidates < body.size()
            ? " The search ends at literal " + candidates + ", the first that allows them all."
            : "");
  }

  private static int candidates(Report.Rule rule) {
    int count = 1;
    while (count < rule.body().size()
        && rule.body().get(count - 1).splits() < rule.targetSplits()) {
      count++;
    }
    return count;
  }
}
