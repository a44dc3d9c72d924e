package org.groundwork.join;

/** An equation between a known term and a variable. */
final class Copy extends Cursor {
  private final int target;
  private final int source;

  Copy(int target, int source) {
    this.target = target;
    this.source = source;
  }

  @Override
  protected boolean first(int[] values) {
    values[target] = values[source];
    return true;
  }
}
