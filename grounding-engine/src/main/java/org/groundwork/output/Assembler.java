package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.groundwork.ground.Literals;
import org.groundwork.store.Numbering;
import org.groundwork.store.Terms;
import org.jspecify.annotations.Nullable;

/** The serial end of the output: fills the holes of chunks and writes them to the stream. */
final class Assembler {
  private static final int BLOCK = 1 << 16;

  private final OutputStream stream;
  private final Terms terms;
  private final Bytes out;

  /** The number behind each local number of the present task. */
  private final IntArrayList numbers = new IntArrayList();

  private final Numbering nodes;
  private @Nullable TheoryTable theories;
  private int lastAtom;
  private boolean madeUpAtoms;

  Assembler(OutputStream stream, Terms terms, int lastAtom) {
    this.stream = stream;
    this.terms = terms;
    nodes = new Numbering(terms.budget());
    out = new Bytes(new byte[BLOCK + BLOCK / 2], terms.budget());
    this.lastAtom = lastAtom;
  }

  boolean madeUpAtoms() {
    return madeUpAtoms;
  }

  void write(String text) {
    out.put(text);
  }

  void write(Chunk chunk) {
    for (Chunk.Late late : chunk.late()) {
      numberUpTo(late.local());
      numbers.add(resolve(late));
    }
    numberUpTo(chunk.locals());
    IntArrayList holes = chunk.holes();
    if (holes.isEmpty() && chunk.size() >= BLOCK / 2) {
      flush();
      send(chunk.bytes(), chunk.size(), stream);
    } else {
      int from = 0;
      for (int i = 0; i < holes.size(); i += 2) {
        out.put(chunk.bytes(), from, holes.getInt(i)).number(numbers.getInt(holes.getInt(i + 1)));
        from = holes.getInt(i);
      }
      out.put(chunk.bytes(), from, chunk.size());
    }
    if (out.size >= BLOCK) {
      flush();
    }
    if (chunk.ending() != Chunk.Ending.MORE) {
      numbers.clear();
    }
  }

  private void numberUpTo(int local) {
    while (numbers.size() < local) {
      numbers.add(newAtom());
    }
  }

  int newAtom() {
    madeUpAtoms = true;
    lastAtom = Atoms.checked(lastAtom + 1L);
    return lastAtom;
  }

  /** A literal of aspif, for one that may be local but is not negated twice. */
  int global(int literal) {
    int atom = Literals.atom(literal);
    int number = atom < Literals.LOCAL ? atom : numbers.getInt(atom - Literals.LOCAL);
    return literal < 0 ? -number : number;
  }

  private int resolve(Chunk.Late late) {
    if (late instanceof Chunk.Node node) {
      return nodes.add(node.term());
    }
    if (theories == null) {
      theories = new TheoryTable(this, terms, out);
    }
    return theories.atom((Chunk.Theory) late);
  }

  void finish() {
    flush();
    try {
      stream.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void flush() {
    if (out.size > 0) {
      send(out.array(), out.size, stream);
      out.size = 0;
    }
  }

  static void send(String text, OutputStream stream) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    send(bytes, bytes.length, stream);
  }

  private static void send(byte[] bytes, int size, OutputStream stream) {
    try {
      stream.write(bytes, 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
