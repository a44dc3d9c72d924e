package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.Comment;
import org.groundwork.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/** Finds what can be folded: parts, long statements, comments, and paragraphs of facts. */
final class Folds {
  /** VS Code's default limit. */
  private static final int MAX_FOLDS = 5000;

  private final Source source;
  private final List<FoldingRange> folds = new ArrayList<>();

  private Folds(Source source) {
    this.source = source;
  }

  static List<FoldingRange> of(ParsedFile file) {
    Folds search = new Folds(file.source());
    Outline.parts(file).forEach(part -> search.add(part.whole(), FoldingRangeKind.Region));
    file.statements().forEach(statement -> search.add(statement.range(), null));
    file.broken().forEach(statement -> search.add(statement, null));
    search.addComments(file.comments());
    search.addFacts(file.factRuns());
    search.folds.sort(Comparator.comparingInt(FoldingRange::getStartLine));
    return search.folds;
  }

  private void addComments(List<Comment> comments) {
    List<Range> lines = new ArrayList<>();
    for (Comment comment : comments) {
      if (comment.block()) {
        add(comment.range(), FoldingRangeKind.Comment);
      } else if (DocComments.startsLine(comment.range())) {
        extend(lines, comment.range());
      }
    }
    lines.forEach(block -> add(block, FoldingRangeKind.Comment));
  }

  private void addFacts(List<Range> runs) {
    List<Range> paragraphs = new ArrayList<>();
    for (Range run : runs) {
      for (int line = source.line(run.start()); line <= source.line(run.end()); line++) {
        Range text = source.lineRange(line);
        if (text.length() > 0 && source.bytes()[text.start()] != '%') {
          extend(paragraphs, text);
        }
      }
    }
    paragraphs.forEach(paragraph -> add(paragraph, null));
  }

  /** Joins a line to the last block if it follows directly, and else starts a block with it. */
  private void extend(List<Range> blocks, Range line) {
    int last = blocks.size() - 1;
    if (last >= 0 && source.line(line.start()) <= source.line(blocks.get(last).end()) + 1) {
      blocks.set(last, blocks.get(last).through(line));
    } else {
      blocks.add(line);
    }
  }

  private void add(Range range, @Nullable String kind) {
    int first = source.line(range.start());
    int last = source.line(range.end());
    if (first < last && folds.size() < MAX_FOLDS) {
      FoldingRange fold = new FoldingRange(first, last);
      fold.setKind(kind);
      folds.add(fold);
    }
  }
}
