package org.groundwork.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes one random statement. All statements share a few predicates, so a handful of them is
 * recursive through negation, aggregates, conditions and disjunction. Derived values stay within a
 * small range, so every grounding ends. About one statement in a hundred is unsafe. It avoids the
 * inputs on which docs/language.md says that gringo is wrong.
 */
final class RandomStatement {
  /** What every program starts with. */
  static final String FACTS = "#const k=2. d(1..k). e(0,1). e(1,2). e(2,2). e(2,a). { g(1..k) }.\n";

  private static final String[] RELATIONS = {"=", "!=", "<", "<=", ">", ">="};
  private static final String[] FUNCTIONS = {"#count", "#sum", "#sum", "#sum+", "#min", "#max"};

  private final Random random;
  private final List<String> bound = new ArrayList<>();
  private int variables;

  RandomStatement(Random random) {
    this.random = random;
  }

  String text() {
    String body = several(0, 3, "; ", this::bodyLiteral);
    String ifBody = body.isEmpty() ? "" : " : " + body;
    return switch (random.nextInt(28)) {
      case 0 -> ":- " + (body.isEmpty() ? literal() : body) + "; " + atom(this::term) + ".";
      case 1 -> ":~ " + body + ". [" + cost() + "]";
      case 2 -> pick("#minimize", "#maximize") + braces(() -> conditioned(this::cost)) + ".";
      case 3 -> "#show " + pick(term(), "(" + term() + "," + term() + ")") + ifBody + ".";
      case 4 -> directive(ifBody);
      default -> head() + (body.isEmpty() ? "" : " :- " + body) + ".";
    };
  }

  private String directive(String ifBody) {
    return switch (random.nextInt(6)) {
      case 0 -> "#show " + pick("p/1", "-p/1", "a/0", "r/2") + ".";
      case 1 -> "#edge (" + term() + "," + term() + ")" + ifBody + ".";
      case 2 -> "#heuristic " + atom(this::term) + ifBody + ". [1,level]";
      case 3 -> "#project " + atom(this::term) + ifBody + ".";
      default ->
          "#external x("
              + pick("1..2", "0", "k")
              + ")"
              + pick("", " : g(1)", " : d(X); X > 1", " : d(3)")
              + ". [free]";
    };
  }

  private String cost() {
    return term() + pick("", "@1") + pick("", "," + term());
  }

  private String head() {
    return switch (random.nextInt(12)) {
      case 0, 1 -> braces(() -> conditioned(this::headAtom));
      case 2 -> guarded(braces(() -> underDomain(this::headLiteral)));
      case 3 -> guarded(pick("#count", "#sum", "#min", "#max") + braces(this::headElement));
      case 4 -> several(2, 3, "; ", this::headLiteral);
      case 5 -> several(1, 3, "; ", this::disjunct);
      case 6 -> headLiteral();
      default -> headAtom();
    };
  }

  private String headElement() {
    return underDomain(() -> several(1, 2, ",", this::term) + " : " + headLiteral());
  }

  /** For disjunctions and bounded heads, where gringo gets recursive conditions wrong. */
  private String underDomain(Supplier<String> subject) {
    if (chance(3)) {
      return subject.get();
    }
    return scoped(
        () -> {
          String condition = pick("d(%s)", "g(%s)", "e(%s,_), not g(1)").formatted(binder());
          return subject.get() + " : " + condition;
        });
  }

  private String disjunct() {
    if (!chance(8)) {
      return underDomain(this::headAtom);
    }
    return scoped(
        () -> {
          String condition = "g(" + newVariable() + ")";
          return pick("not ", "not not ") + atom(this::simple) + " : " + condition;
        });
  }

  private String headLiteral() {
    return switch (random.nextInt(16)) {
      case 0 -> "not " + atom(this::term);
      case 1 -> "not not " + atom(this::term);
      case 2 -> comparison();
      default -> headAtom();
    };
  }

  private String headAtom() {
    return chance(12) ? "t(f(" + value() + "))" : atom(this::value);
  }

  private String bodyLiteral() {
    return switch (random.nextInt(14)) {
      case 0, 1 -> negation() + guarded(aggregate());
      case 2 -> negation() + guarded(braces(() -> conditioned(this::test)));
      case 3 -> assignment();
      case 4, 5 -> scoped(this::conditionalLiteral);
      default -> literal();
    };
  }

  private String conditionalLiteral() {
    String condition = several(1, 2, ", ", this::literal);
    return (chance(8) ? literal() : test()) + " : " + condition;
  }

  private String aggregate() {
    return pick(FUNCTIONS) + braces(() -> conditioned(() -> several(1, 2, ",", this::term)));
  }

  private String assignment() {
    String aggregate = aggregate();
    String result = newVariable();
    return result + " = " + aggregate + "; " + result + " > -3; " + result + " < 4";
  }

  private String guarded(String aggregate) {
    String left = bound() + " " + pick(RELATIONS) + " ";
    String right = " " + pick(RELATIONS) + " " + bound();
    return pick(left + aggregate, aggregate + right, aggregate + right, left + aggregate + right);
  }

  private String bound() {
    return chance(3) ? term() : Integer.toString(random.nextInt(3));
  }

  /** A plain literal, which may bind new variables. */
  private String literal() {
    return switch (random.nextInt(20)) {
      case 0, 1, 2 -> "d(" + binder() + ")";
      case 3 -> "e(" + binder() + "," + binder() + ")";
      case 4, 5 -> "g(" + binder() + ")";
      case 6 -> pick("x(%s)", "t(f(%s))", "d(%s+1)", "e(_,2*%s)").formatted(newVariable());
      case 7 -> equation();
      case 8, 9, 10, 11, 12 -> atom(this::binder);
      default -> test();
    };
  }

  private String equation() {
    String value = value();
    return pick("%s = %s", "%2$s = %1$s", "(%s,1) = (%s,1)").formatted(newVariable(), value);
  }

  private String test() {
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> comparison();
      case 3 -> pick("#true", "#true", "#false");
      case 4 -> "not " + pick("p(_)", "r(_," + term() + ")", "t(f(_))", "g(_)");
      case 5, 6 -> negation() + "g(" + term() + ")";
      default -> negation() + atom(this::term);
    };
  }

  private String comparison() {
    return term() + " " + pick(RELATIONS) + " " + term();
  }

  private String negation() {
    return pick("", "", "", "not ", "not ", "not not ");
  }

  private String atom(Supplier<String> argument) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3 -> pick("a", "b", "c");
      case 4 -> "r(" + argument.get() + "," + argument.get() + ")";
      case 5 -> "-p(" + argument.get() + ")";
      default -> pick("p", "p", "q") + "(" + argument.get() + ")";
    };
  }

  private String binder() {
    if (chance(10)) {
      return "_";
    }
    return !bound.isEmpty() && chance(3) ? bound.get(random.nextInt(bound.size())) : newVariable();
  }

  private String newVariable() {
    String name = "X" + variables++;
    bound.add(name);
    return name;
  }

  /** A term for a head: one whose values stay small however often it is applied. */
  private String value() {
    return switch (random.nextInt(14)) {
      case 0 -> "(" + arithmetic() + ")\\3";
      case 1 -> pick("1..2", "0..1", "1..0", "(1;2)", "(0;k)");
      default -> simple();
    };
  }

  private String term() {
    return chance(6) ? arithmetic() : value();
  }

  /** Never {@code X+0} or {@code X*1}, which gringo 5.4 wrongly takes for X. */
  private String arithmetic() {
    if (bound.isEmpty()) {
      return pick("-1", "-2", "k+1");
    }
    String variable = bound.get(random.nextInt(bound.size()));
    String other = bound.get(random.nextInt(bound.size()));
    return pick("%s+1", "%s-2", "2*%s", "-%s", "|%s-2|", "2/%s", "%s-%s", "%s*%s", "%s^%s")
        .formatted(variable, other);
  }

  private String simple() {
    if (chance(800)) {
      return "U" + variables++;
    }
    if (!bound.isEmpty() && !chance(4)) {
      return bound.get(random.nextInt(bound.size()));
    }
    return pick("0", "1", "1", "2", "k");
  }

  private String conditioned(Supplier<String> subject) {
    return scoped(
        () -> {
          String condition = several(chance(3) ? 0 : 1, 2, ", ", this::literal);
          return subject.get() + (condition.isEmpty() ? "" : " : " + condition);
        });
  }

  /** The variables that the text binds are local to it. */
  private String scoped(Supplier<String> text) {
    int outer = bound.size();
    String result = text.get();
    bound.subList(outer, bound.size()).clear();
    return result;
  }

  private String braces(Supplier<String> element) {
    return "{ " + several(1, 3, "; ", element) + " }";
  }

  private String several(int least, int most, String separator, Supplier<String> item) {
    return Stream.generate(item)
        .limit(random.nextInt(least, most + 1))
        .collect(Collectors.joining(separator));
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
