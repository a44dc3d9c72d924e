package org.groundwork.benchmarks;

/** The least that starting Java can cost. */
public final class Nothing {
  private Nothing() {}

  public static void main(String[] words) {}
}
