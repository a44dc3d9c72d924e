package org.groundwork.server.language;

import java.util.List;
import java.util.Optional;
import org.groundwork.server.protocol.Markdown;

/**
 * A word of the language, as completion and hovers present it.
 *
 * @param place where it may stand
 * @param snippet what completion inserts after the word, in LSP's snippet syntax
 * @param meaning Markdown
 */
record Keyword(String word, Place place, String snippet, String example, String meaning) {
  enum Place {
    STATEMENT,
    LITERAL,
    TERM
  }

  private static final String ELEMENTS = " { ${1:X} : ${2:condition} \\}";
  private static final String WEIGHTS = " { ${1:W},${2:X} : ${3:condition} \\}";

  static final List<Keyword> ALL =
      List.of(
          directive(
              "#show",
              " $0.",
              "#show path/2.",
              "Shows these atoms in answer sets, and hides those that no `#show` names. `#show term : body.` shows a term."),
          directive(
              "#const",
              " ${1:name} = ${2:value}.",
              "#const n = 8.",
              "Gives a name a value, which `--const` and `groundwork.json` can override."),
          directive(
              "#include",
              " \"$1\".",
              "#include \"graph.lp\".",
              "Reads another file, once however often it is included."),
          directive(
              "#minimize",
              WEIGHTS + ".",
              "#minimize { W@1,X : cost(X,W) }.",
              "Prefers answer sets with the least sum of weights. Equal tuples count once, and a higher priority after `@` comes first."),
          directive(
              "#maximize",
              WEIGHTS + ".",
              "#maximize { W@1,X : gain(X,W) }.",
              "Prefers answer sets with the greatest sum of weights. Equal tuples count once, and a higher priority after `@` comes first."),
          directive(
              "#defined",
              " $0.",
              "#defined edge/2.",
              "Declares a predicate that may have no facts and no rules, such as input."),
          directive(
              "#external",
              " ${1:atom}.",
              "#external open(D) : door(D).",
              "Keeps atoms in the ground program so that their truth can be set from outside. They start false."),
          directive(
              "#program",
              " ${1:name}.",
              "#program step(t).",
              "Starts a part, which is grounded once for each value given to its parameters. Only `base` is grounded by default."),
          directive(
              "#heuristic",
              " ${1:atom}. [${2:1},${3|true,false,sign,level,init,factor|}]",
              "#heuristic in(X) : item(X). [1,true]",
              "Guides the solver's choices, when it runs with `--heuristic=Domain`."),
          directive(
              "#project",
              " $0.",
              "#project in/1.",
              "Names the atoms in which answer sets must differ, when the solver runs with `--project`."),
          directive(
              "#edge",
              " (${1:U},${2:V}) : ${3:condition}.",
              "#edge (U,V) : before(U,V).",
              "Adds arcs to a graph that must have no cycle in an answer set."),
          directive(
              "#theory",
              " ${1:name} {\n\t$0\n\\}.",
              "#theory t { term { }; &a/0 : term, any }.",
              "Defines the terms and the `&` atoms of a theory."),
          directive(
              "#script",
              " (${1:python})\n$0\n#end.",
              "#script (python) ... #end.",
              "Code for clingo to run. Groundwork reads past it, but does not ground such a program."),
          literal(
              "#count",
              ELEMENTS,
              "#count { X : in(X) } <= 3",
              "The number of different tuples whose condition holds."),
          literal(
              "#sum",
              WEIGHTS,
              "#sum { W,X : in(X), weight(X,W) } <= 10",
              "The sum of the first terms of the tuples whose condition holds. Equal tuples count once, so add what tells them apart."),
          literal(
              "#sum+",
              WEIGHTS,
              "#sum+ { W,X : in(X), weight(X,W) } <= 10",
              "As `#sum`, but leaving out negative weights."),
          literal(
              "#min",
              ELEMENTS,
              "M = #min { X : in(X) }",
              "The least first term of the tuples whose condition holds, or `#sup` if there are none."),
          literal(
              "#max",
              ELEMENTS,
              "M = #max { X : in(X) }",
              "The greatest first term of the tuples whose condition holds, or `#inf` if there are none."),
          literal("#true", "", "#true", "A literal that always holds."),
          literal("#false", "", "#false", "A literal that never holds."),
          new Keyword("#inf", Place.TERM, "", "#inf", "The term that is less than all others."),
          new Keyword("#sup", Place.TERM, "", "#sup", "The term that is greater than all others."));

  private static Keyword directive(String word, String snippet, String example, String meaning) {
    return new Keyword(word, Place.STATEMENT, snippet, example, meaning);
  }

  private static Keyword literal(String word, String snippet, String example, String meaning) {
    return new Keyword(word, Place.LITERAL, snippet, example, meaning);
  }

  static Optional<Keyword> named(String word) {
    String usual = word.replace("mise", "mize");
    return ALL.stream().filter(keyword -> keyword.word.equals(usual)).findFirst();
  }

  String markdown() {
    return meaning + "\n\n" + Markdown.block(example);
  }
}
