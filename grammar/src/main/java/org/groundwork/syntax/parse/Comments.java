package org.groundwork.syntax.parse;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.Comment;

/** The comments of a source, held as offsets: a large instance may have one on every line. */
final class Comments extends AbstractList<Comment> implements RandomAccess {
  private final Source source;
  private int[] bounds = new int[16];
  private int used;

  Comments(Source source) {
    this.source = source;
  }

  void note(int start, int end) {
    if (used == bounds.length) {
      bounds = Arrays.copyOf(bounds, used * 2);
    }
    bounds[used++] = start;
    bounds[used++] = end;
  }

  void forgetFrom(int offset) {
    while (used > 0 && bounds[used - 2] >= offset) {
      used -= 2;
    }
  }

  @Override
  public Comment get(int index) {
    int start = bounds[2 * Objects.checkIndex(index, size())];
    boolean block = Lexical.peek(source.bytes(), start + 1) == '*';
    return new Comment(block, source.range(start, bounds[2 * index + 1]));
  }

  @Override
  public int size() {
    return used / 2;
  }
}
