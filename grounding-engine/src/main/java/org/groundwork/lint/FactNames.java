package org.groundwork.lint;

import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.FactScanner;
import org.groundwork.syntax.parse.FactVisitor;

/** Reads the names in a run of plain facts, and passes over their values. */
public abstract class FactNames implements FactVisitor {
  private final Range run;
  private Signature last = new Signature("", 0, false);
  private int nameStart;
  private int nameEnd;
  private boolean negated;

  protected FactNames(Range run) {
    this.run = run;
  }

  /** Calls {@link #fact} for each fact of the run. */
  public final void scan() {
    FactScanner.scan(run, this);
  }

  /** A fact whose name starts at {@code nameStart}, and whose full stop ends at {@code end}. */
  protected abstract void fact(Signature predicate, int nameStart, int end);

  @Override
  public final void beginFact(int nameStart, int nameEnd, boolean negated) {
    this.nameStart = nameStart;
    this.nameEnd = nameEnd;
    this.negated = negated;
  }

  @Override
  public final void endFact(int arity, int end) {
    if (arity != last.arity() || negated != last.negated() || !repeatsLastName()) {
      last = new Signature(run.source().text(nameStart, nameEnd), arity, negated);
    }
    fact(last, nameStart, end);
  }

  private boolean repeatsLastName() {
    return spells(run.source(), nameStart, nameEnd, last.name());
  }

  /** Whether the bytes between two offsets are the given ASCII name. */
  protected static boolean spells(Source source, int start, int end, String name) {
    if (end - start != name.length()) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      if (source.bytes()[start + i] != name.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void name(int start, int end, boolean negated) {}

  @Override
  public final void number(int value) {}

  @Override
  public final void string(int start, int end, boolean escaped) {}

  @Override
  public final void beginFunction(int nameStart, int nameEnd, boolean negated) {}

  @Override
  public final void endFunction(int arity) {}
}
