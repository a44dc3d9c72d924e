package org.groundwork.plan;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a join goes back to. It jumps over every generator that had no part in a failure, and after
 * a match over those that cannot change the result. Each target is a step, or {@link #EXIT}.
 */
public final class Jumps {
  public static final int EXIT = -1;

  private final int[] onFailure;
  private final int[] onExhaustion;
  private final int onMatch;
  private final boolean[] repeats;

  /**
   * Finds the targets.
   *
   * @param relevant the slots whose values make one match differ from another
   */
  Jumps(List<Step> steps, int slotCount, BitSet relevant) {
    int count = steps.size();
    onFailure = new int[count];
    onExhaustion = new int[count];
    BitSet[] sources = new BitSet[slotCount];
    BitSet[] causes = new BitSet[count];
    for (int i = 0; i < count; i++) {
      causes[i] = trace(steps.get(i), i, sources);
      onFailure[i] = causes[i].length() - 1;
    }
    BitSet result = new BitSet();
    for (int slot = relevant.nextSetBit(0); slot >= 0; slot = relevant.nextSetBit(slot + 1)) {
      if (sources[slot] != null) {
        result.or(sources[slot]);
      }
    }
    repeats = findRepeats(steps, causes, result);
    onMatch = passOn(result, causes);
    for (int i = count - 1; i >= 0; i--) {
      onExhaustion[i] = passOn(causes[i], causes);
      if (onFailure[i] != onExhaustion[i]) {
        passOn(causes[i].get(0, onFailure[i] + 1), causes);
      }
    }
  }

  /** The generators that a step's inputs come from. Notes those of its outputs. */
  private static BitSet trace(Step step, int index, @Nullable BitSet[] sources) {
    int[] slots = step.goal().slots();
    BitSet inputs = new BitSet();
    for (int i = 0; i < slots.length; i++) {
      BitSet source = sources[slots[i]];
      if (!step.binds()[i] && source != null) {
        inputs.or(source);
      }
    }
    BitSet outputs = step.isGenerator() ? new BitSet() : (BitSet) inputs.clone();
    outputs.set(index, step.isGenerator());
    for (int i = 0; i < slots.length; i++) {
      if (step.binds()[i]) {
        sources[slots[i]] = outputs;
      }
    }
    if (step.literalSlot() >= 0) {
      sources[step.literalSlot()] = outputs;
    }
    return inputs;
  }

  private static boolean[] findRepeats(List<Step> steps, BitSet[] causes, BitSet result) {
    BitSet needed = (BitSet) result.clone();
    for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
      needed.or(causes[i]);
    }
    boolean[] repeats = new boolean[steps.size()];
    for (int i = 0; i < repeats.length; i++) {
      BitSet behind = (BitSet) causes[i].clone();
      behind.set(i, steps.get(i).isGenerator());
      behind.andNot(needed);
      repeats[i] = !behind.isEmpty();
    }
    return repeats;
  }

  /** Returns the latest of the causes, which answers for the others once it is exhausted. */
  private static int passOn(BitSet reasons, BitSet[] causes) {
    int target = reasons.length() - 1;
    if (target != EXIT) {
      causes[target].or(reasons);
      causes[target].clear(target);
    }
    return target;
  }

  /** The target when a step has no solution at all. */
  public int onFailure(int step) {
    return onFailure[step];
  }

  /** The target when a generator has no further solution. */
  public int onExhaustion(int step) {
    return onExhaustion[step];
  }

  public int onMatch() {
    return onMatch;
  }

  /** Whether dividing the step's rows would make several splits find the same result. */
  boolean repeatsIfSplit(int step) {
    return repeats[step];
  }
}
