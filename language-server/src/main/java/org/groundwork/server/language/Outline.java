package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TheoryDefinition;

/**
 * What a file holds: its parts, constants and constraints, and each predicate's first definition.
 */
final class Outline {
  /**
   * A line of the outline.
   *
   * @param selection the name, within {@code whole}
   */
  record Entry(String name, SymbolKind kind, Range whole, Range selection) {
    /** Whether the program gives it a name, by which a user would search for it. */
    boolean isNamed() {
      return kind != SymbolKind.Operator;
    }

    /** On the wire this is also a {@code SymbolInformation}. */
    WorkspaceSymbol located(Snapshot snapshot) {
      return new WorkspaceSymbol(name, kind, Either.forLeft(snapshot.location(selection)));
    }
  }

  private static final int MAX_LABEL = 60;

  private Outline() {}

  /** The entries in the order of the text. A predicate has one in each part that defines it. */
  static List<Entry> of(ParsedFile file, FileIndex index) {
    List<Entry> parts = parts(file);
    List<Entry> entries = new ArrayList<>(parts);
    Set<List<Object>> seen = new HashSet<>();
    for (Word word : index.words()) {
      if (word.symbol() instanceof Symbol.Predicate predicate
          && word.defines()
          && seen.add(
              List.of(predicate, Ranges.countUpTo(parts, Entry::whole, word.range().start())))) {
        entries.add(
            new Entry(predicate.toString(), SymbolKind.Function, word.statement(), word.range()));
      }
    }
    for (Statement statement : file.statements()) {
      Range whole = statement.range();
      if (statement instanceof Statement.Const constant) {
        entries.add(new Entry(constant.name(), SymbolKind.Constant, whole, constant.nameRange()));
      } else if (statement instanceof TheoryDefinition theory) {
        entries.add(new Entry(theory.name(), SymbolKind.Namespace, whole, theory.nameRange()));
      } else if (restricts(statement)) {
        entries.add(new Entry(label(whole), SymbolKind.Operator, whole, whole));
      }
    }
    entries.sort(Comparator.comparingInt(entry -> entry.selection().start()));
    return entries;
  }

  /** Each {@code #program}, with all the text up to the next. */
  static List<Entry> parts(ParsedFile file) {
    List<Entry> parts = new ArrayList<>();
    int end = file.source().length();
    for (int i = file.statements().size() - 1; i >= 0; i--) {
      if (file.statements().get(i) instanceof Statement.Part part) {
        while (Character.isWhitespace(file.source().bytes()[end - 1])) {
          end--;
        }
        List<String> parameters =
            part.parameters().stream().map(Statement.Parameter::name).toList();
        String name =
            part.name() + (parameters.isEmpty() ? "" : "(" + String.join(",", parameters) + ")");
        Range whole = file.source().range(part.range().start(), end);
        parts.add(new Entry(name, SymbolKind.Module, whole, part.nameRange()));
        end = whole.start();
      }
    }
    Collections.reverse(parts);
    return parts;
  }

  private static boolean restricts(Statement statement) {
    return (statement instanceof Statement.Rule rule && rule.head() == null)
        || statement instanceof Statement.WeakConstraint
        || statement instanceof Statement.Optimize;
  }

  private static String label(Range statement) {
    String text = statement.text().replaceAll("\\s+", " ");
    return text.codePointCount(0, text.length()) <= MAX_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LABEL)) + "…";
  }

  /** The entries for a client that cannot show a tree. */
  static List<WorkspaceSymbol> flat(List<Entry> entries, Snapshot snapshot) {
    return entries.stream().map(entry -> entry.located(snapshot)).toList();
  }

  /** The entries as a tree, each under its part. */
  static List<DocumentSymbol> nested(List<Entry> entries) {
    List<DocumentSymbol> top = new ArrayList<>();
    List<DocumentSymbol> siblings = top;
    for (Entry entry : entries) {
      DocumentSymbol symbol =
          new DocumentSymbol(
              entry.name(),
              entry.kind(),
              Positions.range(entry.whole()),
              Positions.range(entry.selection()));
      if (entry.kind() == SymbolKind.Module) {
        top.add(symbol);
        siblings = new ArrayList<>();
        symbol.setChildren(siblings);
      } else {
        siblings.add(symbol);
      }
    }
    return top;
  }
}
