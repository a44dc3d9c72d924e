package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groundwork.server.language.Description.Argument;
import org.groundwork.server.protocol.Markdown;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.TermNode;

/**
 * A predicate as completion, signature help and hovers present it.
 *
 * @param prose Markdown, which may be empty
 * @param origin how many facts and rules it has, in words
 */
record PredicateSummary(
    Symbol.Predicate predicate, List<Argument> arguments, String prose, String origin) {
  static PredicateSummary of(Symbol.Predicate predicate, ProgramIndex index) {
    Optional<Description> description = index.description(predicate);
    List<Word> words = index.words(predicate);
    return new PredicateSummary(
        predicate,
        description
            .map(Description::arguments)
            .filter(named -> !named.isEmpty())
            .orElseGet(() -> argumentsFrom(words, predicate.arity())),
        description.map(Description::markdown).orElse(""),
        origin(index.factCount(predicate), words));
  }

  /** Names each argument after the first variable that stands there, heads before bodies. */
  private static List<Argument> argumentsFrom(List<Word> words, int arity) {
    List<Word> ordered =
        words.stream().sorted(Comparator.comparing(word -> !word.defines())).toList();
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      int position = i;
      arguments.add(
          ordered.stream()
              .flatMap(word -> variableAt(word, position, arity).stream())
              .map(name -> new Argument(name, ""))
              .filter(argument -> !arguments.contains(argument))
              .findFirst()
              .orElse(new Argument("Arg" + (i + 1), "")));
    }
    return arguments;
  }

  private static Optional<String> variableAt(Word word, int position, int arity) {
    if (word.node() instanceof AtomNode atom
        && atom.alternatives().get(0).size() == arity
        && atom.alternatives().get(0).get(position) instanceof TermNode.Variable variable) {
      return Optional.of(variable.name());
    }
    return Optional.empty();
  }

  private static String origin(int facts, List<Word> words) {
    long rules =
        words.stream()
            .filter(word -> word.role() == Word.Role.DEFINITION)
            .map(Word::statement)
            .distinct()
            .count();
    if (facts == 0 && rules == 0) {
      return "no facts and no rules";
    }
    String both = facts > 0 && rules > 0 ? " and " : "";
    return count(facts, "fact") + both + count(rules, "rule");
  }

  private static String count(long number, String noun) {
    return number == 0 ? "" : number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The atom with the names of its arguments, as in {@code road(From,To)}. */
  String label() {
    return arguments.isEmpty()
        ? predicate.name()
        : arguments.stream()
            .map(Argument::name)
            .collect(Collectors.joining(",", predicate.name() + "(", ")"));
  }

  /** The prose, with what is known of the arguments as a list. */
  String markdown() {
    String list =
        arguments.stream()
            .filter(argument -> !argument.markdown().isEmpty())
            .map(argument -> "- " + Markdown.code(argument.name()) + ": " + argument.markdown())
            .collect(Collectors.joining("\n"));
    return (prose + "\n\n" + list).strip();
  }
}
