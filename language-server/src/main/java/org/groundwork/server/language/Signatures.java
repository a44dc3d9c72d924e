package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.groundwork.syntax.parse.Lexeme;

/** Shows the arguments of the atom around the cursor, for each arity that its name has. */
final class Signatures {
  private Signatures() {}

  /**
   * The help at an offset. With {@code offsets}, an argument is marked by place and not by name.
   */
  static Optional<SignatureHelp> at(ProgramIndex index, int offset, boolean offsets) {
    return Cursor.at(index.snapshot().file(), offset)
        .flatMap(
            cursor ->
                cursor
                    .nestingAt(offset)
                    .outermost()
                    .flatMap(call -> help(index, cursor, call, offsets)));
  }

  private static Optional<SignatureHelp> help(
      ProgramIndex index, Cursor cursor, Nesting.Call call, boolean offsets) {
    Lexeme name = call.name();
    if (name == null) {
      return Optional.empty();
    }
    String text = cursor.text(name);
    List<Symbol.Predicate> candidates =
        index.predicates().stream()
            .filter(each -> each.name().equals(text) && each.arity() > 0)
            .filter(each -> isKnownElsewhere(each, name, index))
            .sorted(Comparator.comparingInt(Symbol.Predicate::arity))
            .toList();
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    int written = Nesting.countArguments(cursor.tokens(), cursor.tokens().indexOf(name) + 1);
    int needed = Math.max(written, call.argument() + 1);
    int tooShort = (int) candidates.stream().filter(each -> each.arity() < needed).count();
    List<SignatureInformation> signatures =
        candidates.stream()
            .map(each -> describe(PredicateSummary.of(each, index), offsets))
            .toList();
    return Optional.of(
        new SignatureHelp(signatures, Math.min(tooShort, candidates.size() - 1), call.argument()));
  }

  private static boolean isKnownElsewhere(Symbol predicate, Lexeme name, ProgramIndex index) {
    List<Word> words = index.words(predicate);
    return words.size() != 1
        || !words.get(0).range().equals(index.snapshot().source().range(name.start(), name.end()))
        || index.factCount(predicate) > 1
        || index.description(predicate).isPresent();
  }

  private static SignatureInformation describe(PredicateSummary summary, boolean offsets) {
    List<ParameterInformation> parameters = new ArrayList<>();
    int start = summary.predicate().name().length() + 1;
    for (Description.Argument argument : summary.arguments()) {
      ParameterInformation parameter = new ParameterInformation(argument.name());
      if (offsets) {
        parameter.setLabel(Tuple.two(start, start + argument.name().length()));
      }
      if (!argument.markdown().isEmpty()) {
        parameter.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, argument.markdown()));
      }
      parameters.add(parameter);
      start += argument.name().length() + 1;
    }
    return new SignatureInformation(
        summary.label(), new MarkupContent(MarkupKind.MARKDOWN, summary.prose()), parameters);
  }
}
