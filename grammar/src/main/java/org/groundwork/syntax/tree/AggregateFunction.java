package org.groundwork.syntax.tree;

/** {@code #count}, {@code #sum}, {@code #sum+}, {@code #min} and {@code #max}. */
public enum AggregateFunction {
  COUNT,
  SUM,
  SUM_PLUS,
  MIN,
  MAX
}
