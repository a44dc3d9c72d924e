package org.groundwork.benchmarks;

import static java.lang.Math.cbrt;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.io.IOException;
import java.util.Locale;

/** The paper's problems, and one of many independent components for the first two levels. */
enum Problem {
  QUEENS,
  RAMSEY,
  CLIQUE,
  TIMETABLING,
  SUDOKU,
  GOLOMB,
  REACH_TREE,
  REACH_CYCLIC,
  WORKFLOW,
  COLOURING,
  HAMILTONIAN;

  /** The ways to choose 7 of 27 nodes. */
  private static final int FULL_SIZE_CLIQUES = 888_030;

  static Problem named(String name) {
    for (Problem problem : values()) {
      if (problem.toString().equals(name)) {
        return problem;
      }
    }
    throw new IllegalArgumentException("there is no problem " + name);
  }

  /** An instance whose ground program is about {@code scale} times the full size. */
  Instance at(double scale) throws IOException {
    int box = size(7, pow(scale, 1.0 / 8));
    return switch (this) {
      case QUEENS -> Instance.of("queens.lp").with("n", size(90, cbrt(scale)));
      case RAMSEY -> Instance.of("ramsey.lp").with("n", nodesFor(FULL_SIZE_CLIQUES * scale));
      case CLIQUE -> Instance.of("clique.lp").with(Graphs.dense(size(4500, sqrt(scale)), 0.05));
      case TIMETABLING ->
          Instance.of("timetabling.lp")
              .with(Puzzles.school(size(23, cbrt(scale)), size(24, cbrt(scale))));
      case SUDOKU -> Instance.of("sudoku.lp").with("m", box).with(Puzzles.sudoku(box));
      case GOLOMB -> Instance.of("golomb.lp").with("m", 15).with("p", size(150, cbrt(scale)));
      case REACH_TREE -> Instance.of("reach.lp").with(Graphs.binaryTree(size(1 << 18, scale) - 1));
      case REACH_CYCLIC -> Instance.of("reach.lp").with(Graphs.ring(size(1500, sqrt(scale)), 8));
      case WORKFLOW -> Instance.of().with(Puzzles.workflow(28, size(300, sqrt(scale))));
      case COLOURING -> Instance.of("colouring.lp").with(Graphs.triangle(size(750, sqrt(scale))));
      case HAMILTONIAN -> Instance.of("hamiltonian.lp").with(Graphs.ring(size(12000, scale), 20));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static int size(int full, double factor) {
    return Math.max(2, (int) Math.round(full * factor));
  }

  /** The most nodes whose complete graph has no more than so many 7-cliques. */
  private static int nodesFor(double cliques) {
    int nodes = 7;
    for (long next = 8; next <= cliques; next = next * (nodes + 1) / (nodes + 1 - 7)) {
      nodes++;
    }
    return nodes;
  }
}
