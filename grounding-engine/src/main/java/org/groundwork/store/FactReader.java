package org.groundwork.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.FactScanner;
import org.groundwork.syntax.parse.FactVisitor;
import org.groundwork.syntax.parse.Strings;
import org.jspecify.annotations.Nullable;

/** Reads a run of plain facts from its bytes straight into rows. */
public final class FactReader implements FactVisitor {
  private final Database database;
  private final Terms terms;
  private final Map<Integer, Integer> constants;
  private final Source source;
  private final byte[] bytes;
  private final RecentNames names;
  private final Map<Signature, Batch> batches = new LinkedHashMap<>();

  /** The terms read so far in this fact, with the name of each open function before its own. */
  private int[] stack = new int[16];

  private int depth;
  private int[] words = new int[16];

  // Facts come in long runs of one predicate, which is then recognised by its bytes.
  private @Nullable Batch batch;
  private int nameStart;
  private int nameEnd;
  private boolean negated;

  private FactReader(Database database, Map<Integer, Integer> constants, Range run) {
    this.database = database;
    this.constants = constants;
    source = run.source();
    terms = database.terms();
    bytes = source.bytes();
    names = new RecentNames(run, terms);
  }

  /**
   * The facts of a run, with the predicates in the order in which they first occur.
   *
   * @param constants the term that replaces each defined constant
   */
  public static List<Batch> read(Range run, Database database, Map<Integer, Integer> constants) {
    FactReader reader = new FactReader(database, constants, run);
    FactScanner.scan(run, reader);
    for (Batch batch : reader.batches.values()) {
      batch.close();
    }
    return new ArrayList<>(reader.batches.values());
  }

  @Override
  public void beginFact(int start, int end, boolean minus) {
    if (minus != negated || !isLastName(start, end)) {
      batch = null;
    }
    nameStart = start;
    nameEnd = end;
    negated = minus;
    depth = 0;
  }

  private boolean isLastName(int start, int end) {
    if (end - start != nameEnd - nameStart) {
      return false;
    }
    for (int i = 0; i < end - start; i++) {
      if (bytes[start + i] != bytes[nameStart + i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void number(int value) {
    push(terms.number(value));
  }

  @Override
  public void name(int start, int end, boolean minus) {
    int name = names.constant(start, end);
    int term = constants.isEmpty() ? name : constants.getOrDefault(name, name);
    if (minus) {
      term = terms.isNumber(term) ? terms.number(-terms.value(term)) : terms.flipSign(term);
    }
    push(term);
  }

  @Override
  public void string(int start, int end, boolean escaped) {
    push(
        escaped
            ? terms.string(Strings.unescape(source.text(start, end)))
            : terms.spelled(Terms.Kind.STRING, false, bytes, start, end));
  }

  @Override
  public void beginFunction(int start, int end, boolean minus) {
    int name = names.constant(start, end);
    push(minus ? terms.flipSign(name) : name);
  }

  @Override
  public void endFunction(int arity) {
    if (words.length < Terms.FUNCTION_PREFIX + arity) {
      words = new int[Terms.FUNCTION_PREFIX + arity];
    }
    boolean defined = isDefined(depth - arity);
    depth -= arity;
    System.arraycopy(stack, depth, words, Terms.FUNCTION_PREFIX, arity);
    stack[depth - 1] = defined ? terms.function(stack[depth - 1], words, arity) : Terms.NONE;
  }

  @Override
  public void endFact(int arity, int end) {
    if (batch == null || batch.relation().signature().arity() != arity) {
      Signature predicate = new Signature(source.text(nameStart, nameEnd), arity, negated);
      batch = batches.get(predicate);
      if (batch == null) {
        batch = new Batch(database.relation(predicate), true);
        batches.put(predicate, batch);
      }
    }
    if (isDefined(0)) {
      batch.add(stack);
    }
  }

  /** Only the minus of a constant that stands for a string, #inf or #sup is undefined. */
  private boolean isDefined(int from) {
    for (int i = from; i < depth; i++) {
      if (stack[i] == Terms.NONE) {
        return false;
      }
    }
    return true;
  }

  private void push(int term) {
    if (depth == stack.length) {
      stack = Arrays.copyOf(stack, 2 * depth);
    }
    stack[depth++] = term;
  }
}
