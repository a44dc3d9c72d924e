package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.groundwork.server.protocol.Requests;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.TermNode;

/** Renames a symbol everywhere, or says why that would change what the program means. */
final class Renaming {
  private Renaming() {}

  /** The name that a rename at the offset would replace. */
  static Optional<Range> target(ProgramIndex index, int offset) {
    return index.document().wordAt(offset).map(Word::range);
  }

  static WorkspaceEdit rename(ProgramIndex index, int offset, String name) {
    Word word =
        index
            .document()
            .wordAt(offset)
            .orElseThrow(
                () -> refusal("Only a predicate, a constant or a variable can be renamed."));
    Symbol symbol = word.symbol();
    if (name.equals(symbol.name())) {
      return index.snapshot().edit(List.of());
    }
    checkSpelling(symbol, name);
    checkUnused(word, name, index);
    if (symbol instanceof Symbol.Constant constant && index.configuredValue(constant).isPresent()) {
      throw refusal("groundwork.json sets " + symbol.name() + ". Rename it there first.");
    }
    List<Word> words = index.occurrences(symbol, Integer.MAX_VALUE);
    words.forEach(Renaming::checkNotShared);
    List<Diagnostic.Edit> edits = new ArrayList<>();
    words.forEach(each -> edits.add(new Diagnostic.Edit(each.range(), name)));
    for (FileIndex file : index.files()) {
      file.documented(symbol).ifPresent(doc -> edits.add(new Diagnostic.Edit(doc.name(), name)));
    }
    return index.snapshot().edit(edits);
  }

  private static void checkSpelling(Symbol symbol, String name) {
    TermNode term = Parser.parseTerm(Source.of("name", name)).term();
    if (symbol instanceof Symbol.Variable) {
      if (!(term instanceof TermNode.Variable variable && variable.name().equals(name))) {
        throw refusal(
            "A variable starts with a capital letter, and has only letters, digits, _ and '.");
      }
    } else if (!(term instanceof TermNode.Function function && function.name().equals(name))) {
      throw refusal(
          "A name starts with a small letter, has only letters, digits, _ and ', and is not `not`.");
    }
  }

  private static void checkUnused(Word word, String name, ProgramIndex index) {
    if (word.symbol() instanceof Symbol.Predicate predicate) {
      Symbol taken = new Symbol.Predicate(name, predicate.arity());
      if (!index.words(taken).isEmpty()) {
        throw refusal("The program already has a predicate " + taken + ".");
      }
    } else if (word.symbol() instanceof Symbol.Constant) {
      if (!index.occurrences(new Symbol.Constant(name), 1).isEmpty()) {
        throw refusal("The program already has a constant " + name + ".");
      }
    } else if (Parser.tokens(word.statement()).stream()
        .anyMatch(token -> word.range().source().text(token.start(), token.end()).equals(name))) {
      throw refusal("This statement already has a variable " + name + ".");
    }
  }

  private static void checkNotShared(Word word) {
    if (word.node() instanceof AtomNode atom && atom.signatures().size() > 1) {
      throw refusal(
          "The atom at "
              + atom.range()
              + " stands for "
              + atom.signatures()
              + " under one name. Write it as separate atoms first.");
    }
  }

  private static ResponseErrorException refusal(String reason) {
    return Requests.error(ResponseErrorCode.RequestFailed, reason);
  }
}
