package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.groundwork.ground.GroundWriter;
import org.groundwork.ground.Literals;
import org.groundwork.store.Relation;
import org.groundwork.store.Terms;

/** The output of one task, which leaves in chunks of whole statements. */
public abstract class Lane implements GroundWriter {
  private static final int MOST_DEFERRED = 1000;

  final Terms terms;
  final TermPrinter printer;
  final Bytes out;
  final Connectives connectives = new Connectives(this);

  private final OrderedOutput output;
  private final int index;
  private IntArrayList holes = new IntArrayList(0);
  private List<Chunk.Late> late = new ArrayList<>(0);
  private boolean mustSend;
  private int locals;
  private long statements;
  private LongConsumer counter = unused -> {};

  Lane(OrderedOutput output, int index, Terms terms) {
    this.output = output;
    this.index = index;
    this.terms = terms;
    printer = new TermPrinter(terms);
    out = new Bytes(output.takeBuffer(), terms.budget());
  }

  /** States that the facts among some rows of a relation are true. */
  public abstract void facts(Relation relation, int from, int to);

  /** Makes some rows of a relation visible in answer sets. */
  public abstract void symbols(Relation relation, int from, int to);

  /** From now on, tells the counter every so often how many more statements have been written. */
  public final void countInto(LongConsumer next) {
    counter.accept(statements);
    statements = 0;
    counter = next;
  }

  @Override
  public final int all(IntArrayList literals) {
    return connectives.all(literals);
  }

  /** Ends the lane, and with {@code violated} the whole program. */
  public final void close(boolean violated) {
    byte[] bytes = out.array();
    if (out.size < OrderedOutput.CHUNK / 2) {
      bytes = Arrays.copyOf(out.array(), out.size);
      output.giveBack(out.array());
    }
    deliver(bytes, violated ? Chunk.Ending.END_OF_PROGRAM : Chunk.Ending.END_OF_TASK);
  }

  final int newAtom() {
    return Literals.LOCAL + Atoms.checked(locals++);
  }

  /** The local number that the next call of {@link #newAtom} takes. */
  final int nextLocal() {
    return locals;
  }

  /** Takes a local number whose meaning is settled when the output is assembled. */
  final int defer(Chunk.Late meaning) {
    late.add(meaning);
    mustSend = late.size() > MOST_DEFERRED;
    return newAtom();
  }

  /** Leaves room for the number of a local atom. */
  final void hole(int atom) {
    holes.add(out.size);
    holes.add(atom - Literals.LOCAL);
  }

  final void endStatement() {
    out.put('\n');
    countStatement();
  }

  /** Ends a statement whose text, if any, is complete. */
  final void countStatement() {
    statements++;
    if (out.size >= OrderedOutput.CHUNK || mustSend) {
      sendChunk();
    }
  }

  private void sendChunk() {
    deliver(out.array(), Chunk.Ending.MORE);
    out.restart(output.takeBuffer());
    holes = new IntArrayList(holes.size());
    late = new ArrayList<>(0);
    mustSend = false;
  }

  private void deliver(byte[] bytes, Chunk.Ending ending) {
    countInto(counter);
    output.deliver(index, new Chunk(bytes, out.size, holes, locals, late, ending));
  }
}
