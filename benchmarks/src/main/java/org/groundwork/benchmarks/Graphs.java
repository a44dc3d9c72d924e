package org.groundwork.benchmarks;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs as facts of {@code node/1} and {@code edge/2}. The random ones have a fixed seed. */
final class Graphs {
  private Graphs() {}

  /** Joins each pair of nodes with the given probability. */
  static Stream<String> dense(int nodes, double density) {
    Random random = new Random(1);
    return graph(nodes, x -> IntStream.range(0, x).filter(y -> random.nextDouble() < density));
  }

  /** A directed ring with random shortcuts, and node 0 as its {@code start/1}. */
  static Stream<String> ring(int nodes, int degree) {
    Random random = new Random(2);
    IntFunction<IntStream> targets =
        x -> {
          Set<Integer> chosen = new TreeSet<>(Set.of((x + 1) % nodes));
          random.ints(degree - 1, 0, nodes).forEach(chosen::add);
          return chosen.stream().mapToInt(y -> y).filter(y -> y != x);
        };
    return Stream.concat(Stream.of("start(0)."), graph(nodes, targets));
  }

  /** Only the edges, from each parent to its children. */
  static Stream<String> binaryTree(int nodes) {
    return IntStream.range(1, nodes).mapToObj(child -> edge((child - 1) / 2, child));
  }

  /** A triangle cut into small ones. Its nodes have names, not numbers. */
  static Stream<String> triangle(int side) {
    return IntStream.rangeClosed(0, side).mapToObj(row -> triangleRow(side, row));
  }

  private static String triangleRow(int side, int row) {
    StringBuilder facts = new StringBuilder();
    for (int column = 0; row + column <= side; column++) {
      String point = point(row, column);
      facts.append(node(point)).append('\n');
      if (row + column < side) {
        facts.append(edge(point, point(row + 1, column))).append('\n');
        facts.append(edge(point, point(row, column + 1))).append('\n');
      }
      if (column > 0) {
        facts.append(edge(point, point(row + 1, column - 1))).append('\n');
      }
    }
    return facts.toString();
  }

  private static Stream<String> graph(int nodes, IntFunction<IntStream> targets) {
    return IntStream.range(0, nodes)
        .boxed()
        .flatMap(
            x -> Stream.concat(Stream.of(node(x)), targets.apply(x).mapToObj(y -> edge(x, y))));
  }

  private static String point(int row, int column) {
    return "n" + row + "_" + column;
  }

  private static String node(Object name) {
    return "node(" + name + ").";
  }

  private static String edge(Object from, Object to) {
    return "edge(" + from + "," + to + ").";
  }
}
