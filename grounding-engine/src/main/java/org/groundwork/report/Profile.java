package org.groundwork.report;

import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** What all the rules of one statement have done. Workers add to it side by side. */
public final class Profile {
  /** How well a run describes its statement. The dearest run of the best rank is reported. */
  public enum Rank {
    /** It is a search over facts alone, or belongs to a helper rule. */
    SIDE_EFFECT,
    /** It goes once more over what a recursion found round by round. */
    SUMMARY,
    MAIN
  }

  private final Range statement;
  private final boolean keepsRuns;
  private long nanos;
  private long groundRules;
  private double estimatedGroundRules;
  private @Nullable Run dearest;
  private Rank rank = Rank.SIDE_EFFECT;

  Profile(Range statement, boolean keepsRuns) {
    this.keepsRuns = keepsRuns;
    this.statement = statement;
  }

  public Range statement() {
    return statement;
  }

  public synchronized void offer(Run run, Rank runRank) {
    int order = runRank.compareTo(rank);
    if (keepsRuns && (dearest == null || order > 0 || (order == 0 && isDearer(run, dearest)))) {
      dearest = run;
      rank = runRank;
    }
  }

  private static boolean isDearer(Run run, Run other) {
    int order = Double.compare(run.plan().work(), other.plan().work());
    return order > 0 || (order == 0 && rows(run) > rows(other));
  }

  /** Rounds of similar size share a plan. The delta, which comes first, tells them apart. */
  private static double rows(Run run) {
    return run.literals().isEmpty() ? 0 : run.literals().get(0).size();
  }

  /** Adds the figures of one split of a run, with its matches from a step on. */
  public synchronized void add(Run run, long[] matches, int firstStep, long splitNanos) {
    nanos += splitNanos;
    for (int step = firstStep; step < matches.length; step++) {
      run.matches()[step] += matches[step];
    }
  }

  public synchronized void addNanos(long more) {
    nanos += more;
  }

  public synchronized void addGroundRules(long count) {
    groundRules += count;
  }

  public synchronized void expectGroundRules(double count) {
    estimatedGroundRules += count;
  }

  public synchronized long nanos() {
    return nanos;
  }

  public synchronized long groundRules() {
    return groundRules;
  }

  synchronized double estimatedGroundRules() {
    return estimatedGroundRules;
  }

  synchronized @Nullable Run dearest() {
    return dearest;
  }
}
