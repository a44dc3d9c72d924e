package org.groundwork.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a grounding did and where its time went. Times are milliseconds from its start.
 *
 * @param atoms all atoms, facts included
 * @param groundRules the sum over the rules; plain facts of the input do not count
 * @param growing the rule that was at work when a limit or a cancellation ended the run
 */
public record Report(
    Status status,
    int threads,
    Set<Level> levels,
    double millis,
    long atoms,
    long groundRules,
    @Nullable Place growing,
    List<Component> components,
    List<Task> tasks) {

  /** How a grounding ended. */
  public enum Status {
    COMPLETE,
    /** A constraint is always violated. The ground program is whole, and has no answer set. */
    INCONSISTENT,
    LIMIT,
    CANCELLED,
    ERROR;

    /** Whether the output is a whole ground program. */
    public boolean isWhole() {
      return this == COMPLETE || this == INCONSISTENT;
    }
  }

  /** How the work of a rule was handed to the workers. */
  public enum Schedule {
    /** Too cheap for a task of its own. */
    BATCHED,
    WHOLE,
    SPLIT
  }

  /**
   * Predicates that depend on each other, with the rules that define them; or one constraint or
   * directive, with no predicates.
   *
   * @param millis the time during which some worker was busy with it
   */
  public record Component(
      int id,
      List<String> predicates,
      List<Integer> dependsOn,
      boolean recursive,
      int iterations,
      double startMillis,
      double millis,
      List<Rule> rules) {}

  /**
   * One statement of the program. The figures of the plan are those of its dearest round.
   *
   * @param millis the time of all workers together
   * @param groundRules the statements that it wrote and the facts that it derived
   * @param estimatedGroundRules what the planner expected of them
   * @param cost the paper's C(n)
   * @param work the planner's estimate of the rows visited, which knows about indexes
   * @param targetSplits the paper's s
   * @param splitLiteral the heuristic's choice as an index into the body, or -1 if that is empty
   * @param body the positive literals, in evaluation order
   */
  public record Rule(
      Place place,
      String text,
      double millis,
      long groundRules,
      double estimatedGroundRules,
      double cost,
      double work,
      int targetSplits,
      int splitLiteral,
      int splits,
      Schedule schedule,
      List<BodyLiteral> body) {}

  /**
   * A positive literal in a rule's plan.
   *
   * @param size the paper's T: the rows that match the literal
   * @param distinct the paper's V for each variable
   * @param cost the paper's C(k)
   * @param splits the paper's s_i
   * @param splitCost the paper's C^i
   * @param matches how often the body matched up to and including this literal
   * @param estimatedMatches what the planner expected of them
   */
  public record BodyLiteral(
      Place place,
      String literal,
      long size,
      Map<String, Long> distinct,
      double cost,
      int splits,
      double splitCost,
      long matches,
      double estimatedMatches) {}

  /**
   * A stretch of time that one worker spent on one component.
   *
   * @param rule an index into the component's rules, or -1 for several rules or a merge
   */
  public record Task(int worker, int component, int rule, double startMillis, double millis) {}
}
