package org.groundwork.syntax.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.groundwork.syntax.Diagnostic.Edit;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.Comment;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Evens out spaces and indentation. The author's line breaks stay, and so does every token and
 * comment, so the meaning cannot change. Between {@code p(X,Y)} and {@code p(X, Y)}, a file gets
 * the style that it mostly has. Formatting the result again changes nothing.
 */
public final class Formatter {
  /** A statement, or with none a run of facts. */
  private record Passage(Range range, @Nullable Statement statement) {}

  private final ParsedFile file;
  private final Page page;
  private final Indentation indentation;
  private int nextComment;

  private Formatter(ParsedFile file, String indent) {
    this.file = file;
    page = new Page(file.source());
    indentation = new Indentation(indent);
  }

  /**
   * The edits that format a file, in the order of the text. Each replaces white space only and
   * stands by itself, so those within a range format that range. A file with a syntax error gets
   * none, as its layout is the best guide to what was meant.
   *
   * @param indent one level of indentation
   * @param checkpoint runs at short intervals, and may throw to cancel
   */
  public static List<Edit> edits(ParsedFile file, String indent, Runnable checkpoint) {
    if (!file.broken().isEmpty()) {
      return List.of();
    }
    Formatter formatter = new Formatter(file, indent);
    List<Passage> passages = passages(file);
    int spacedArgumentsLead = 0;
    for (Passage passage : passages) {
      checkpoint.run();
      spacedArgumentsLead += Spacing.spacedArgumentsLead(passage.range);
    }
    for (Passage passage : passages) {
      checkpoint.run();
      formatter.place(passage, new Spacing(passage.statement, spacedArgumentsLead > 0));
    }
    formatter.placeComments(file.source().length(), false);
    return formatter.page.finish();
  }

  /** The formatted text of a source, indented by four spaces. */
  public static String format(Source source) {
    return source.edited(edits(Parser.parse(source), "    ", () -> {}));
  }

  private static List<Passage> passages(ParsedFile file) {
    List<Passage> passages = new ArrayList<>();
    file.statements().forEach(statement -> passages.add(new Passage(statement.range(), statement)));
    file.factRuns().forEach(run -> passages.add(new Passage(run, null)));
    passages.sort(Comparator.comparingInt(passage -> passage.range.start()));
    return passages;
  }

  private void place(Passage passage, Spacing spacing) {
    List<Lexeme> tokens = Parser.tokens(passage.range);
    int start = 0;
    for (int end = 1; end <= tokens.size(); end++) {
      boolean endsFact = passage.statement == null && tokens.get(end - 1).is(AspParser.DOT);
      if (endsFact || end == tokens.size()) {
        placeStatement(tokens.subList(start, end), spacing);
        start = end;
      }
    }
  }

  private void placeStatement(List<Lexeme> tokens, Spacing spacing) {
    indentation.startStatement();
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      boolean afterComment = placeComments(token.start(), i > 0);
      Page.Gap gap = page.gapBefore(token.start());
      String space;
      if (gap.startsLine()) {
        space = i == 0 ? "" : indentation.before(token, gap.oldColumn());
      } else {
        space = i == 0 || afterComment || spacing.hasSpace(tokens, i) ? " " : "";
      }
      indentation.pass(token, page.place(gap, space, token.end()));
    }
  }

  /** Places the comments that start before {@code offset}, and returns whether there were any. */
  private boolean placeComments(int offset, boolean inStatement) {
    List<Comment> comments = file.comments();
    int first = nextComment;
    while (nextComment < comments.size() && comments.get(nextComment).range().start() < offset) {
      Comment comment = comments.get(nextComment++);
      Page.Gap gap = page.gapBefore(comment.range().start());
      page.place(gap, spaceBefore(comment, gap, inStatement), comment.range().end());
    }
    return nextComment > first;
  }

  /** Comments are often lined up with each other, so most keep their column. */
  private String spaceBefore(Comment comment, Page.Gap gap, boolean inStatement) {
    if (gap.startsLine()) {
      return inStatement && !comment.block()
          ? indentation.continuation(gap.oldColumn())
          : gap.oldSpace();
    }
    boolean linedUp = gap.oldSpace().length() > 1;
    if (gap.oldSpace().contains("\t")) {
      return gap.oldSpace();
    }
    return " ".repeat(linedUp ? Math.max(1, gap.oldColumn() - page.column()) : 1);
  }
}
