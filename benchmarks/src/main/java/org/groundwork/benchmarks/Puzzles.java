package org.groundwork.benchmarks;

import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** The instances that are not plain graphs. All have a fixed seed. */
final class Puzzles {
  private static final int DAYS = 5;
  private static final int HOURS = 8;
  private static final int COURSES_PER_GROUP = 6;
  private static final int COURSES_PER_TEACHER = 3;

  private static final String STAGE_RULES =
      """
      affects$(X,Y) :- feeds$(X,Y).
      affects$(X,Y) :- affects$(X,Z), feeds$(Z,Y).
      redo$(Y) | keep$(Y) :- faulty$(X), affects$(X,Y).
      :- redo$(X), affects$(X,Y), keep$(Y).
      #show redo$/1.
      """;

  private Puzzles() {}

  /** Three cells in ten of a solved board whose boxes have this side. */
  static Stream<String> sudoku(int box) {
    Random random = new Random(3);
    Stream.Builder<String> facts = Stream.builder();
    int side = box * box;
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        int value = (box * (row % box) + row / box + column) % side;
        if (random.nextDouble() < 0.3) {
          facts.add(fill("given(%d,%d,%d).", row + 1, column + 1, value + 1));
        }
      }
    }
    return facts.build();
  }

  static Stream<String> school(int groups, int rooms) {
    Random random = new Random(4);
    Stream.Builder<String> facts = Stream.builder();
    facts.add(fill("day(1..%d). slot(1..%d,1..%d).", DAYS, DAYS, HOURS));
    facts.add(fill("group(1..%d).", groups));
    for (int room = 0; room < rooms; room++) {
      facts.add(fill("room(r%d,%d).", room, 120 - 10 * (room % 8)));
    }
    int courses = groups * COURSES_PER_GROUP;
    int teachers = courses / COURSES_PER_TEACHER;
    for (int teacher = 0; teacher < teachers; teacher++) {
      facts.add(fill("away(t%d,%d).", teacher, random.nextInt(1, DAYS + 1)));
    }
    for (int course = 0; course < courses; course++) {
      int lectures = random.nextInt(1, HOURS / 2 + 1);
      facts.add(fill("course(c%d,%d,%d).", course, lectures, random.nextInt(20, 101)));
      facts.add(fill("attends(%d,c%d).", course / COURSES_PER_GROUP + 1, course));
      facts.add(fill("teaches(t%d,c%d).", course % teachers, course));
    }
    return facts.build();
  }

  /** Stages with facts and rules of their own: which steps must be redone after a faulty one? */
  static Stream<String> workflow(int stages, int steps) {
    Random random = new Random(5);
    Stream.Builder<String> lines = Stream.builder();
    for (int stage = 0; stage < stages; stage++) {
      for (int arc = 0; arc < 3 * steps; arc++) {
        lines.add(fill("feeds%d(%d,%d).", stage, arc / 3, random.nextInt(steps)));
      }
      lines.add(fill("faulty%d(%d).", stage, random.nextInt(steps)));
      lines.add(STAGE_RULES.replace("$", Integer.toString(stage)));
    }
    return lines.build();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not ours to depend on.
  private static String fill(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
