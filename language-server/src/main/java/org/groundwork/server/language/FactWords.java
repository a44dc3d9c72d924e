package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.lint.FactNames;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.jspecify.annotations.Nullable;

/** Finds words in a run of plain facts. There are too many to keep, so each search reads anew. */
final class FactWords extends FactNames {
  private final Range run;
  private final @Nullable Symbol wanted;
  private final List<Word> words = new ArrayList<>();

  private FactWords(Range run, @Nullable Symbol wanted) {
    super(run);
    this.run = run;
    this.wanted = wanted;
  }

  /** All the words of a run, each fact's constants before its name. */
  static List<Word> all(Range run) {
    return new FactWords(run, null).find();
  }

  /** The occurrences of one symbol, in the order of the text. */
  static List<Word> of(Symbol symbol, Range run) {
    return new FactWords(run, symbol).find();
  }

  /** The word for a fact that {@link FactNames#fact} announces. */
  static Word word(Range run, Signature predicate, int nameStart, int end) {
    Range name = run.source().range(nameStart, nameStart + predicate.name().length());
    Range fact = run.source().range(predicate.negated() ? nameStart - 1 : nameStart, end);
    return new Word(Symbol.Predicate.of(predicate), Word.Role.FACT, name, fact, null);
  }

  private List<Word> find() {
    scan();
    return words;
  }

  @Override
  protected void fact(Signature predicate, int nameStart, int end) {
    if (wanted == null || wanted.equals(Symbol.Predicate.of(predicate))) {
      words.add(word(run, predicate, nameStart, end));
    }
  }

  @Override
  public void name(int start, int end, boolean negated) {
    if (wanted == null
        || (wanted instanceof Symbol.Constant && spells(run.source(), start, end, wanted.name()))) {
      Range name = run.source().range(start, end);
      words.add(new Word(new Symbol.Constant(name.text()), Word.Role.USE, name, run, null));
    }
  }
}
