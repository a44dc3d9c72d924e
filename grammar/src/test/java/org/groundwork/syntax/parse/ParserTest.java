package org.groundwork.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.Trees;
import org.groundwork.syntax.Workers;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  private static List<String> shapes(String text) {
    ParsedFile file = Trees.parse(text);
    assertThat(file.broken()).isEmpty();
    return Trees.shapes(file);
  }

  @Test
  void readsEveryKindOfStatement() {
    ParsedFile file = Trees.parse(Trees.everyConstruct());
    assertThat(file.diagnostics()).extracting(Diagnostic::code).containsExactly("overflow");
    assertThat(file.statements().stream().map(Object::getClass).distinct().toArray())
        .containsExactlyInAnyOrder((Object[]) Statement.class.getPermittedSubclasses());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "≡",
      quoteCharacter = '`',
      textBlock =
          """
          p(1+2*3).                 ≡ p(1+(2*3)).
          p(10-3-2).                ≡ p((10-3)-2).
          p(8/4\\3*2).              ≡ p(((8/4)\\3)*2).
          p(2**3**2).               ≡ p(2**(3**2)).
          p(-2**2).                 ≡ p((-2)**2).
          p(1^2?3&4+5).             ≡ p(1^(2?(3&(4+5)))).
          p(1..2^3).                ≡ p(1..(2^3)).
          p(|1-|2||).               ≡ p(|(1-(|2|))|).
          p(0xFF,0o17,0b101).       ≡ p(255,15,5).
          p().                      ≡ p.
          a v b v -c :- v.          ≡ a; b; -c :- v.
          v v v(v).                 ≡ v | v(v).
          done?#! why               ≡ done?
          a, b.                     ≡ a; b.
          p(|1|) | q.               ≡ p(|1|); q.
          :- 1 <> 2; 1 == 2.        ≡ :- 1 != 2, 1 = 2.
          1 {a} 2.                  ≡ 1 <= {a} <= 2.
          a :- .                    ≡ a.
          :- X=1.2{a}.              ≡ :- X = 1. 2 {a}.
          n ? 1 {a}.                ≡ (n?1) {a}.
          p(#infimum,#supremum).    ≡ p(#inf,#sup).
          `#minimise{1}.`           ≡ #minimize { 1 }.
          a %* b. %* c *% *% :- d.  ≡ a :- d.
          """)
  void readsAlike(String one, String other) {
    assertThat(shapes(one)).isEqualTo(shapes(other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '`',
      textBlock =
          """
          `#show -p/1.`        → ShowSignature(SignatureNode(Signature(p 1 true)))
          `#show X/1.`         → ShowTerm(Binary(DIVIDE Variable(X) Numeral(1)) [])
          p(X)?                → Query(AtomNode(false p [[Variable(X)]]))
          -p(1,2;_)?           → Query(AtomNode(true p [[Numeral(1) Numeral(2)] [Anonymous()]]))
          `#show ((1,);()).`   → ShowTerm(Pool([Tuple([Numeral(1)]) Tuple([])]) [])
          `#show "a\\"\\\\".`  → ShowTerm(Text(a"\\) [])
          :~ . [1@2,3]         → WeakConstraint([] Cost(Numeral(1) Numeral(2) [Numeral(3)]))
          `#const n=1. [override]` → Const(n Numeral(1) true)
          `#script (lua) a.b #endif #end.` → Script(lua  a.b #endif )
          :- not 1 < X < 3.    → Rule(null [Comparison(NOT Numeral(1) [Guard(LESS Variable(X)) Guard(LESS Numeral(3))])])
          :- #true : #true, #false; #false. → Rule(null [ConditionalLiteral(Truth(NONE true) [Truth(NONE true) Truth(NONE false)]) Truth(NONE false)])
          :- 1 > #sum+ {X}.    → Rule(null [Aggregate(NONE Guard(GREATER Numeral(1)) SUM_PLUS [Element([Variable(X)] [])] null)])
          &a { 1 +- 2 }.       → Rule(Theory(TheoryAtomNode(Function(a [[]]) [Element([Unparsed([Operand([] Simple(Numeral(1))) Operand([Operator(+-)] Simple(Numeral(2)))])] [])] null)) [])
          """)
  void buildsTheTree(String text, String tree) {
    assertThat(shapes(text)).containsExactly(tree);
  }

  @ParameterizedTest
  @CsvSource({
    "2147483647, 2147483647, 0",
    "-2147483648, -2147483648, 0",
    "3000000000, -1294967296, 1",
    "0x100000001, 1, 1",
    "18446744073709551621, 5, 1"
  })
  void wrapsALargeNumberWithAWarning(String text, int value, int warnings) {
    ParsedTerm parsed = Parser.parseTerm(Source.of("-c", text));
    assertThat(((TermNode.Numeral) parsed.term()).value()).isEqualTo(value);
    assertThat(parsed.diagnostics()).hasSize(warnings).allMatch(d -> d.code().equals("overflow"));
  }

  @ParameterizedTest
  @CsvSource({"'', found nothing", "f(1, never closed", "1 2, after the end", "1.5, decimal"})
  void explainsABrokenTerm(String text, String message) {
    ParsedTerm parsed = Parser.parseTerm(Source.of("-c", text));
    assertThat(parsed.term()).isNull();
    assertThat(parsed.diagnostics().get(0).message()).contains(message);
  }

  @Test
  void keepsEveryCommentOnce() {
    assertThat(Trees.parse("% a\nf. %* b *% g.\nh :- % c\n i. % d\n#show. % e").comments())
        .extracting(comment -> comment.block() + comment.range().text())
        .containsExactly("false% a", "true%* b *%", "false% c", "false% d", "false% e");
  }

  @Test
  void stopsWhenTheCheckpointThrows() {
    Workers cancel =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> Parser.parse(Source.of("test.lp", "a."), cancel))
        .isInstanceOf(CancellationException.class);
  }

  /** Adaptive prediction is slow on a cold JVM, and one careless alternative brings it in. */
  @Test
  void theGrammarNeedsOneTokenOfLookahead() throws IOException {
    try (InputStream in = AspParser.class.getResourceAsStream("AspParser.class")) {
      String code = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      assertThat(code.contains("enterRule")).isTrue();
      assertThat(code.contains("adaptivePredict")).isFalse();
    }
  }
}
