package org.groundwork.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.groundwork.analyse.Component;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Range;

/** The profiles of a program's statements and components. */
public final class Profiles {
  private final Program program;
  private final List<Component> components;
  private final Map<Range, Profile> byStatement = new HashMap<>();
  private final int[] iterations;

  /** Without {@code keepsRuns} a report lacks the plans, which take much memory for many rules. */
  public Profiles(Program program, List<Component> components, boolean keepsRuns) {
    this.program = program;
    this.components = components;
    iterations = new int[components.size()];
    for (Rule rule : program.rules()) {
      if (!byStatement.containsKey(rule.origin())) {
        byStatement.put(rule.origin(), new Profile(rule.origin(), keepsRuns));
      }
    }
  }

  /** Those of a program with no rules. */
  public static Profiles none() {
    return new Profiles(new Program(List.of(), Set.of(), null, List.of()), List.of(), false);
  }

  public Program program() {
    return program;
  }

  public List<Component> components() {
    return components;
  }

  public Profile of(Rule rule) {
    return Objects.requireNonNull(byStatement.get(rule.origin()));
  }

  public void countIteration(Component component) {
    iterations[component.id()]++;
  }

  /** A component with no recursion has one round, though its rules may run in several stages. */
  int iterations(Component component) {
    int counted = iterations[component.id()];
    return component.recursive() ? counted : Math.min(counted, 1);
  }

  public long groundRules() {
    long sum = 0;
    for (Profile profile : byStatement.values()) {
      sum += profile.groundRules();
    }
    return sum;
  }
}
