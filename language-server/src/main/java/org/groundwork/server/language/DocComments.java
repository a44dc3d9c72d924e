package org.groundwork.server.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groundwork.server.protocol.Markdown;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.Comment;

/** Reads documentation from comments: Potassco's {@code %*! p(X) ... *%}, or plain remarks. */
final class DocComments {
  /** A predicate with what a documentation comment says of it. */
  record Documented(Symbol.Predicate predicate, Range name, Description description) {}

  private static final Pattern HEADING =
      Pattern.compile("\\s*-?(_*[a-z][\\w']*)(?:\\((.*)\\))?[ \\t]*\\.?");
  private static final Pattern ARGUMENTS = Pattern.compile("(?i)(args|arguments|parameters):");
  private static final Pattern ARGUMENT = Pattern.compile("[-*]?\\s*([\\w']+)\\s*:\\s*(.*)");

  /** Code spans, which are kept, and the starts of HTML, images and links, which are disarmed. */
  private static final Pattern ACTIVE = Pattern.compile("(`[^`\\n]+`)|([<\\[])");

  private static final Pattern DECORATION = Pattern.compile("^[%*!\\s]+|[-=%*#_\\s]{3,}$");
  private static final int MAX_LINES = 20;

  private DocComments() {}

  /** The documentation that a comment holds, if it opens with {@code %*!} and an atom. */
  static Optional<Documented> parse(Comment comment) {
    if (!opensWith(comment, '!')) {
      return Optional.empty();
    }
    String text = comment.range().text();
    List<String> lines = text.substring(3, text.length() - 2).strip().lines().toList();
    Matcher heading = HEADING.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!heading.lookingAt()) {
      return Optional.empty();
    }
    List<String> names = heading.group(2) == null ? List.of() : splitArguments(heading.group(2));
    List<String> body = new ArrayList<>(lines);
    body.set(0, lines.get(0).substring(heading.end()));
    String name = heading.group(1);
    int start = comment.range().start() + text.indexOf(name);
    return Optional.of(
        new Documented(
            new Symbol.Predicate(name, names.size()),
            comment.range().source().range(start, start + name.length()),
            read(body, names)));
  }

  private static List<String> splitArguments(String text) {
    List<String> names = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length() && depth >= 0; i++) {
      char next = i < text.length() ? text.charAt(i) : ')';
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (depth < 0 || (depth == 0 && next == ',')) {
        names.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    names.remove("");
    return names;
  }

  private static Description read(List<String> lines, List<String> names) {
    List<String> prose = new ArrayList<>();
    Map<String, String> remarks = new HashMap<>();
    boolean inArguments = false;
    String current = null;
    for (String line : lines) {
      String text = disarm(line.strip());
      Matcher argument = ARGUMENT.matcher(text);
      if (ARGUMENTS.matcher(text).matches()) {
        inArguments = true;
      } else if (inArguments && argument.matches() && names.contains(argument.group(1))) {
        current = argument.group(1);
        remarks.put(current, argument.group(2));
      } else if (current != null && !text.isEmpty()) {
        remarks.merge(current, " " + text, String::concat);
      } else {
        current = null;
        prose.add(text);
      }
    }
    return new Description(
        String.join("\n", prose).strip(),
        names.stream()
            .map(name -> new Description.Argument(name, remarks.getOrDefault(name, "")))
            .toList());
  }

  private static String disarm(String markdown) {
    return ACTIVE.matcher(markdown).replaceAll(match -> match.group(1) != null ? "$1" : "\\\\$2");
  }

  /** The comment lines directly above a statement, and the comment that follows on its line. */
  static Optional<Description> beside(Range statement, List<Comment> comments) {
    int next = Ranges.countUpTo(comments, Comment::range, statement.start());
    Deque<Comment> found = new ArrayDeque<>();
    int start = statement.start();
    for (int i = next - 1; i >= 0 && found.size() < MAX_LINES; i--) {
      Range above = comments.get(i).range();
      if (!startsLine(above) || lineBreaksBetween(above, start) > 1) {
        break;
      }
      found.addFirst(comments.get(i));
      start = above.start();
    }
    int after = Ranges.countUpTo(comments, Comment::range, statement.end() - 1);
    if (after < comments.size()
        && lineBreaksBetween(statement, comments.get(after).range().start()) == 0) {
      found.add(comments.get(after));
    }
    String text =
        found.stream()
            .filter(comment -> !opensWith(comment, '?') && !opensWith(comment, '!'))
            .flatMap(comment -> withoutCloser(comment).lines())
            .map(line -> DECORATION.matcher(line).replaceAll("").strip())
            .filter(line -> !line.isEmpty() && !line.contains(":-"))
            .limit(MAX_LINES)
            .map(Markdown::text)
            .collect(Collectors.joining("  \n"));
    return text.isEmpty() ? Optional.empty() : Optional.of(new Description(text, List.of()));
  }

  private static String withoutCloser(Comment comment) {
    Range range = comment.range();
    return range.source().text(range.start(), range.end() - (comment.block() ? 2 : 0));
  }

  private static boolean opensWith(Comment comment, char mark) {
    return comment.block() && comment.range().source().bytes()[comment.range().start() + 2] == mark;
  }

  /** Whether only white space stands before a range on its line. */
  static boolean startsLine(Range range) {
    Source source = range.source();
    return isBlank(source, source.lineRange(source.line(range.start())).start(), range.start());
  }

  /** The line breaks from a range to a later offset, or very many if text lies between. */
  private static int lineBreaksBetween(Range range, int offset) {
    Source source = range.source();
    return isBlank(source, range.end(), offset)
        ? source.line(offset) - source.line(range.end())
        : Integer.MAX_VALUE;
  }

  private static boolean isBlank(Source source, int start, int end) {
    for (int at = start; at < end; at++) {
      if (!Character.isWhitespace(source.bytes()[at])) {
        return false;
      }
    }
    return true;
  }
}
