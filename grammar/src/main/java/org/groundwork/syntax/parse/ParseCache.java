package org.groundwork.syntax.parse;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.Workers;
import org.groundwork.syntax.grammar.AspParser.StatementContext;
import org.groundwork.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last parse of each source, by name. The same source gives the same result at once.
 * In a new text, the grammar sees only the statements that have changed; the others get their new
 * ranges. Threads may share a cache.
 */
public final class ParseCache {
  private record Entry(ParsedFile file, Map<ByteBuffer, StatementContext> statements) {}

  private final Map<String, Entry> entries = new ConcurrentHashMap<>();

  /** The same result as {@link Parser#parse(Source, Workers)}. */
  public ParsedFile parse(Source source, Workers workers) {
    Entry last = entries.get(source.name());
    if (last != null && last.file.source().equals(source)) {
      return last.file;
    }
    Revision revision = new Revision(last == null ? Map.of() : last.statements);
    ParsedFile file = new Parser(source, revision).file(workers);
    entries.put(source.name(), new Entry(file, revision.current));
    return file;
  }

  /** Frees what is kept for a source. */
  public void forget(String sourceName) {
    entries.remove(sourceName);
  }

  /** What the grammar made of each statement's text, in the last parse and in this one. */
  static final class Revision {
    private final Map<ByteBuffer, StatementContext> previous;
    private final Map<ByteBuffer, StatementContext> current = new HashMap<>();

    private Revision(Map<ByteBuffer, StatementContext> previous) {
      this.previous = previous;
    }

    @Nullable StatementContext find(Range statement) {
      return previous.get(text(statement));
    }

    void keep(Range statement, StatementContext syntax) {
      current.put(text(statement), syntax);
    }

    private static ByteBuffer text(Range range) {
      return ByteBuffer.wrap(range.source().bytes(), range.start(), range.length());
    }
  }
}
