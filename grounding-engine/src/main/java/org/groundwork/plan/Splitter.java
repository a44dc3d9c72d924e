package org.groundwork.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.groundwork.api.Report;
import org.jspecify.annotations.Nullable;

/**
 * Granularity control and load balancing. The number of splits comes from the work alone and never
 * from the number of workers, so that the output does not depend on that.
 */
public final class Splitter {
  /** The paper's w_seq: less work is not worth a task. docs/performance.md has the measurement. */
  public static final double SEQUENTIAL_WORK = 20_000;

  /** The paper's w_hard: above it the last splits are small, so that the workers end together. */
  private static final double HARD_WORK = 2_000_000;

  private static final double WORK_PER_SPLIT = 200_000;
  private static final int FEWEST_SPLITS = 8;
  private static final int FAIR_SPLITS = 64;
  private static final int LAST_SPLITS_DIVISOR = 4;

  /** How the splits of a run are used, which limits their number. */
  public enum Use {
    /** Their atoms meet at a barrier, where repeats vanish. */
    DERIVE(64),
    /** They stream, so many small ones need less memory than a few large ones. */
    WRITE(1024);

    private final int mostSplits;

    Use(int mostSplits) {
      this.mostSplits = mostSplits;
    }
  }

  /** The paper's s, and the splits that were made with it. */
  public record Division(int target, List<Split> splits) {}

  private static final List<Split> UNDIVIDED = List.of(Split.WHOLE);

  private final OptionalInt fixed;

  /** With a fixed number every plan is split that can be, however cheap. */
  public Splitter(OptionalInt fixed) {
    this.fixed = fixed;
  }

  /** How a run of a plan in so many splits is handed to the workers. */
  public static Report.Schedule schedule(Plan plan, int splits) {
    if (splits > 1) {
      return Report.Schedule.SPLIT;
    }
    return plan.work() > SEQUENTIAL_WORK ? Report.Schedule.WHOLE : Report.Schedule.BATCHED;
  }

  /**
   * Divides a run of a plan.
   *
   * @param literals the rows of its positive literals, in their order
   */
  public Division divide(Plan plan, List<? extends Extent> literals, Use use) {
    double work = plan.work();
    int target = fixed.orElse(Math.min(splitsFor(work), use.mostSplits));
    if (fixed.isEmpty() && work <= SEQUENTIAL_WORK) {
      return new Division(target, UNDIVIDED);
    }
    boolean hard = work > HARD_WORK && fixed.isEmpty();
    int interval = leadingInterval(plan, use);
    if (interval >= 0) {
      int width = (int) ((Goal.Span) plan.steps().get(interval).goal()).width();
      return new Division(target, splits(interval, cuts(width, target, hard), null));
    }
    int[] steps = plan.positives();
    int chosen = choose(plan, literals, target);
    // Every split repeats the steps before its literal, which the paper's measure of one hides.
    while (fixed.isEmpty()
        && chosen > 0
        && plan.steps().get(steps[chosen]).workBefore() * target > work) {
      if (target <= 2) {
        return new Division(target, UNDIVIDED);
      }
      target /= 2;
      chosen = choose(plan, literals, target);
    }
    if (chosen < 0 || !maySplit(plan, steps[chosen], use)) {
      return new Division(target, UNDIVIDED);
    }
    Extent rows = literals.get(chosen);
    return new Division(target, splits(steps[chosen], cuts((int) rows.size(), target, hard), rows));
  }

  /** Splits are uneven and estimates can be low, so small ones come first, up to a fair number. */
  private static int splitsFor(double work) {
    double small = Math.min(work / SEQUENTIAL_WORK, FAIR_SPLITS);
    return (int) Math.max(Math.max(small, work / WORK_PER_SPLIT), FEWEST_SPLITS);
  }

  private boolean maySplit(Plan plan, int step, Use use) {
    return fixed.isPresent()
        || !plan.jumps().repeatsIfSplit(step)
        || (use == Use.DERIVE && step == firstGenerator(plan));
  }

  private static int firstGenerator(Plan plan) {
    for (int i = 0; i < plan.steps().size(); i++) {
      if (plan.steps().get(i).isGenerator()) {
        return i;
      }
    }
    return -1;
  }

  /** The paper knows no intervals. One that drives the whole join is divided as a literal is. */
  private int leadingInterval(Plan plan, Use use) {
    int first = firstGenerator(plan);
    return first >= 0
            && plan.steps().get(first).goal() instanceof Goal.Span span
            && span.width() >= FEWEST_SPLITS
            && span.width() < Integer.MAX_VALUE
            && maySplit(plan, first, use)
        ? first
        : -1;
  }

  private static int choose(Plan plan, List<? extends Extent> literals, int target) {
    if (!literals.isEmpty() && literals.get(0).size() >= target) {
      return 0;
    }
    double[] sizes = new double[literals.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = literals.get(i).size();
    }
    double[] costs = CostModel.costs(CostModel.figures(plan, literals));
    return CostModel.splitLiteral(sizes, costs, target);
  }

  /** The positions at which the second and each later split starts, strictly ascending. */
  static int[] cuts(int size, int target, boolean hard) {
    int even = CostModel.allowedSplits(size, target);
    long grains = (long) even * LAST_SPLITS_DIVISOR;
    long firstSmall = hard ? grains - grains / 4 : grains;
    int[] cuts = new int[(int) (even + grains - firstSmall)];
    int count = 0;
    for (long grain = 1; grain < grains; grain++) {
      int cut = (int) (size * grain / grains);
      boolean wanted = grain >= firstSmall || grain % LAST_SPLITS_DIVISOR == 0;
      if (wanted && cut > (count == 0 ? 0 : cuts[count - 1])) {
        cuts[count++] = cut;
      }
    }
    return Arrays.copyOf(cuts, count);
  }

  static List<Split> splits(int step, int[] cuts, @Nullable Extent rows) {
    List<Split> splits = new ArrayList<>();
    int from = 0;
    for (int cut : cuts) {
      int to = rows == null ? cut : rows.row(cut);
      splits.add(new Split(step, from, to));
      from = to;
    }
    splits.add(new Split(step, from, Integer.MAX_VALUE));
    return splits;
  }
}
