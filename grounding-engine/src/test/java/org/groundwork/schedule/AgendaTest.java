package org.groundwork.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.groundwork.schedule.Task.Kind;
import org.junit.jupiter.api.Test;

class AgendaTest {
  private final Agenda agenda = new Agenda();

  @Test
  void checksComeFirstAndThenTheWorkersOwnComponent() {
    Task other = add(1, Kind.DERIVE);
    Task own = add(2, Kind.MERGE);
    Task check = add(3, Kind.CHECK);

    assertThat(takeAll(2)).containsExactly(check, own, other);
  }

  @Test
  void outputStartsInItsOrderWhateverTheWorkerDidLast() {
    List<Task> lanes = List.of(add(1, Kind.WRITE), add(2, Kind.WRITE), add(Task.NONE, Kind.WRITE));

    assertThat(agenda.take(Task.NONE, task -> task.component == Task.NONE)).isNull();
    assertThat(takeAll(2)).isEqualTo(lanes);
  }

  private Task add(int component, Kind kind) {
    Task task = new Task(component, 0, kind, () -> {});
    agenda.add(task);
    return task;
  }

  private List<Task> takeAll(int component) {
    return Stream.generate(() -> agenda.take(component, task -> true))
        .takeWhile(task -> task != null)
        .toList();
  }
}
