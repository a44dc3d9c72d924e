package org.groundwork.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.groundwork.benchmarks.Simulation.Phase;
import org.groundwork.benchmarks.Simulation.Task;
import org.junit.jupiter.api.Test;

class SimulationTest {
  @Test
  void followsAmdahlsLawAndBlamesTheSerialPart() {
    Phase serial = phase("read", 1, 10);
    List<Phase> phases = List.of(serial, phase("join", 16, 5, serial));

    Simulation.Result result = Simulation.run(phases, 8);

    assertThat(Simulation.run(phases, 1).millis()).isEqualTo(90);
    assertThat(result.millis()).isEqualTo(20);
    assertThat(result.idleMillis()).containsEntry("read", 70.0).containsEntry("join", 0.0);
  }

  @Test
  void overlapsIndependentPhasesAndWaitsForTheSlowerOne() {
    Phase quick = phase("quick", 2, 3);
    Phase slow = phase("slow", 1, 7);
    List<Phase> phases = List.of(quick, slow, phase("last", 4, 1, quick, slow));

    assertThat(Simulation.run(phases, 4).millis()).isEqualTo(8);
    assertThat(Simulation.run(phases, 2).millis()).isEqualTo(12);
  }

  private static Phase phase(String label, int tasks, double millis, Phase... after) {
    return new Phase(Collections.nCopies(tasks, new Task(label, millis)), List.of(after));
  }
}
