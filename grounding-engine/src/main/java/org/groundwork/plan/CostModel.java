package org.groundwork.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The formulas of Perri, Ricca and Sirianni, over the positive literals in evaluation order. */
public final class CostModel {
  /** A literal's T, and V for each of its variables. */
  public record Figures(double size, Map<String, Double> distinct) {
    public static Figures of(Goal.Match match, Extent extent) {
      Map<String, Double> distinct = new LinkedHashMap<>();
      for (int column = 0; column < match.variables().length; column++) {
        String variable = match.variables()[column];
        if (variable != null) {
          distinct.put(variable, extent.distinct(column));
        }
      }
      return new Figures(extent.size(), distinct);
    }
  }

  /** Keeps the figures of a very long body finite, as JSON needs them. */
  private static final double CEILING = 1e280;

  private CostModel() {}

  /** The figures of a plan's positive literals, given the rows of each. */
  public static List<Figures> figures(Plan plan, List<? extends Extent> literals) {
    int[] steps = plan.positives();
    List<Figures> figures = new ArrayList<>();
    for (int i = 0; i < steps.length; i++) {
      figures.add(Figures.of((Goal.Match) plan.steps().get(steps[i]).goal(), literals.get(i)));
    }
    return figures;
  }

  /** C(1) to C(n): the comparisons that nested loops would make up to each literal. */
  public static double[] costs(List<Figures> literals) {
    double[] costs = new double[literals.size()];
    Map<String, Double> distinct = new HashMap<>();
    double joined = 1;
    for (int k = 0; k < costs.length; k++) {
      Figures literal = literals.get(k);
      joined *= literal.size();
      costs[k] = k == 0 ? 0 : Math.min(costs[k - 1] + joined, CEILING);
      for (Map.Entry<String, Double> entry : literal.distinct().entrySet()) {
        double own = entry.getValue();
        Double earlier = distinct.get(entry.getKey());
        joined /= earlier == null ? 1 : Math.max(1, Math.max(earlier, own));
        distinct.put(entry.getKey(), earlier == null ? own : Math.min(earlier, own));
      }
      joined = Math.min(joined, CEILING);
    }
    return costs;
  }

  /** The paper's s_i: the splits that a literal with so many rows allows. */
  public static int allowedSplits(double size, int target) {
    return (int) Math.max(1, Math.min(target, size));
  }

  /** The paper's C^i: the cost of one split if the literal at an index is divided. */
  public static double splitCost(double[] costs, int index, int splits) {
    double before = index == 0 ? 0 : costs[index - 1];
    return (costs[costs.length - 1] - before) / splits + before;
  }

  /** The index of the literal to split, or -1 if there is none. */
  public static int splitLiteral(double[] sizes, double[] costs, int target) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sizes.length; i++) {
      double cost = splitCost(costs, i, allowedSplits(sizes[i], target));
      if (cost < least) {
        least = cost;
        best = i;
      }
      if (sizes[i] >= target) {
        break;
      }
    }
    return best;
  }
}
