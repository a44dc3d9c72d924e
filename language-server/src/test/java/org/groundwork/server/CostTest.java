package org.groundwork.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;

class CostTest extends WithEditor {
  private static final String JOIN =
      "a(1). a(2). b(1,1). b(1,2). b(2,3).\nc(X,Y) :$0- a(X), b(X,Y).\n";

  @Test
  void estimatesBeforeAnyGrounding() {
    assertThat(editor.open("a.lp", JOIN).hover())
        .contains("C(n) = 6** (estimated)", "Split literal: `", "| T | V | C(k) | s_i | C^i |")
        .contains("X=2 Y=3", "about 3 ground rules", "batched")
        .doesNotContain("Actual");
  }

  @Test
  void everyPlaceInARuleGivesItsCost() {
    Document document = editor.open("a.lp", JOIN);
    for (int offset = document.text().indexOf("c(X"); offset < document.text().length(); offset++) {
      assertThat(document.hover(document.position(offset))).contains("C(n) = 6", "Split literal");
    }
    assertThat(document.hover(new Position(2, 0))).isEmpty();
  }

  @Test
  void measuredFiguresLastOnlyAsLongAsTheText() {
    editor.write("more.lp", "");
    Document document = editor.open("a.lp", JOIN + "#include \"more.lp\".");
    document.run("groundwork.ground", "");
    assertThat(document.hover())
        .contains("measured", "Actual: 3 ground rules")
        .doesNotContain("estimated");

    document.replace("b(2,3)", "b(3,3)");
    assertThat(document.hover()).contains("estimated").doesNotContain("Actual");
    document.replace("b(3,3)", "b(2,3)");
    assertThat(document.hover()).contains("measured");
    editor.write("more.lp", "a(7).");
    assertThat(document.hover()).contains("C(n) = 9** (estimated)");
  }

  @Test
  void aGroundingWithOtherConstantsLeavesTheFigures() {
    Document document = editor.open("a.lp", "#const n=2. a(1..n).\nb(X) :$0- a(X).");
    document.run("groundwork.ground", "constants: {n: 50}");
    assertThat(document.hover()).contains("estimated");
  }

  @Test
  void namesThePredicateThatLacksFacts() {
    Document document = editor.open("a.lp", "node(X) :- edge(X,_).\n{in(X)} :$0- node(X).");
    assertThat(document.hover()).contains("C(n)", "no facts for `edge/2`");
    assertThat(lenses(document))
        .extracting(lens -> lens.getCommand().getTitle())
        .containsOnly("no facts for edge/2");
  }

  @Test
  void saysWhyARuleHasNoFigures() {
    assertThat(editor.open("a.lp", "p(X) :$0- not q(X).").hover()).contains("not known", "unsafe");
    assertThat(editor.open("b.lp", "#program step(t).\np(t) :$0- p(t-1).").hover())
        .contains("not known", "`parts`");
  }

  @Test
  void aRuleKeepsItsCostBesideABrokenOne() {
    assertThat(editor.open("a.lp", JOIN + "oops(. p(X).").hover()).contains("C(n) = 6");
  }

  @Test
  void theProgramsTextStaysTextInTheTable() {
    Document document = editor.open("a.lp", "s(\"`a|b`\",1).\np(X) :$0- s(\"`a|b`\",\n X).");
    assertThat(document.hover()).contains("| `` s(\"`a\\|b`\", X) `` **split** |");
  }

  @Test
  void hintsGiveTheCostAndMarkTheSplitLiteral() {
    Document document = editor.open("a.lp", JOIN);
    JsonObject rule = document.run("groundwork.splitTable", "").getAsJsonObject("rule");
    JsonElement split = rule.getAsJsonArray("body").get(rule.get("splitLiteral").getAsInt());
    Position literal =
        document.find(split.getAsJsonObject().get("literal").getAsString()).getStart();
    assertThat(hints(document))
        .extracting(hint -> hint.getLabel().getLeft(), InlayHint::getPosition)
        .containsExactly(
            tuple("split", literal), tuple("C(n) ≈ 6", document.find("b(X,Y).").getEnd()));
  }

  @Test
  void aLensGivesGroundRulesAndShareOfTheTime() {
    Document document = editor.open("a.lp", JOIN);
    Command before = lenses(document).get(0).getCommand();
    assertThat(before.getTitle()).isEqualTo("≈ 3 ground rules (estimated)");
    editor.await(
        editor
            .workspace()
            .executeCommand(new ExecuteCommandParams(before.getCommand(), before.getArguments())));
    assertThat(lenses(document).get(0).getCommand().getTitle())
        .isEqualTo("3 ground rules · 100% of the time");
  }

  @Test
  void hintsAndLensesCanBeSwitchedOff() {
    Document document = editor.open("a.lp", JOIN);
    editor.configure("{inlayHints: {enabled: false}, codeLens: {enabled: false}}");
    assertThat(hints(document)).isEmpty();
    assertThat(lenses(document)).isEmpty();
  }

  @Test
  void aSplitTableIsWorkedOutForAnyTarget() {
    Document document = editor.open("a.lp", JOIN);
    JsonObject two = document.run("groundwork.splitTable", "splits: 2");
    assertThat(two.get("estimated").getAsBoolean()).isTrue();
    assertThat(two.get("reason").getAsString())
        .isEqualTo("It comes first and allows all 2 splits.");
    JsonObject many = document.run("groundwork.splitTable", "splits: 64");
    assertThat(many.getAsJsonObject("rule").get("targetSplits").getAsInt()).isEqualTo(64);
    assertThat(many.get("reason").getAsString()).contains("of 64 splits, so the least C^i wins: 2");
    assertThat(editor.open("b.lp", "% no$0thing").run("groundwork.splitTable", "")).isNull();
  }
}
