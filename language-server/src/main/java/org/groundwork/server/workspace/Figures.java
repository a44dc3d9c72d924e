package org.groundwork.server.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundwork.api.Place;
import org.groundwork.api.Report;
import org.groundwork.report.Places;
import org.groundwork.syntax.Range;

/** The cost of the rules of a program, from one estimate or one grounding. */
public final class Figures {
  /** Where the figures of a rule come from. */
  public enum Basis {
    ESTIMATED,
    MEASURED,
    /** From a grounding that was stopped, so counts and times may be too low. */
    PARTIAL,
    /** From a grounding that was stopped while this rule was at work. */
    GROWING
  }

  /**
   * The figures of one rule.
   *
   * @param share its part in the time of all rules, from 0 to 1
   */
  public record Figure(Report.Rule rule, Basis basis, double share) {
    public boolean estimated() {
      return basis == Basis.ESTIMATED;
    }
  }

  private final Map<Place, Figure> rules = new HashMap<>();

  private Figures() {}

  static Figures estimated(Report estimate) {
    Figures figures = new Figures();
    for (Report.Rule rule : rules(estimate)) {
      figures.rules.put(rule.place(), new Figure(rule, Basis.ESTIMATED, 0));
    }
    return figures;
  }

  /** The figures of the rules that a run has reached. */
  static Figures measured(Report report) {
    Figures figures = new Figures();
    List<Report.Rule> rules = rules(report);
    double total = rules.stream().mapToDouble(Report.Rule::millis).sum();
    for (Report.Rule rule : rules) {
      Basis basis = report.status().isWhole() ? Basis.MEASURED : Basis.PARTIAL;
      if (rule.place().equals(report.growing())) {
        basis = Basis.GROWING;
      }
      if (basis == Basis.GROWING
          || report.status() == Report.Status.COMPLETE
          || rule.millis() > 0) {
        figures.rules.put(
            rule.place(), new Figure(rule, basis, total > 0 ? rule.millis() / total : 0));
      }
    }
    return figures;
  }

  public Optional<Figure> of(Range statement) {
    return Optional.ofNullable(rules.get(Places.of(statement)));
  }

  private static List<Report.Rule> rules(Report report) {
    return report.components().stream().flatMap(component -> component.rules().stream()).toList();
  }
}
