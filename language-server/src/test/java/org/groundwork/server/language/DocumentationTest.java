package org.groundwork.server.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DocumentationTest extends FeatureFixture {
  @Test
  void aDocumentationCommentCountsAnywhereInTheProgram() {
    editor.write(
        "doc.lp",
        """
        %*! road(From,To)
        A *one-way* road, `From<To`. <b>
        Args:
            - From: where it
              starts
        *%
        """);
    assertThat(hover("#include \"doc.lp\".\nroad(1,2). road(2,3).\n#show ro$0ad/2."))
        .contains(
            "road(From,To)", "A *one-way* road, `From<To`. \\<b>", "- `From`: where it starts")
        .contains("`road/2` has 2 facts.");
  }

  @Test
  void plainCommentsAboveTheFirstRuleStayText() {
    assertThat(
            hover(
                "% Far away.\n\n%%%%%\n% Can be *reached*.\n%*? int *%\nreach(X) :- a(X).\n#show $0reach/1."))
        .contains("reach(X)", "Can be \\*reached\\*.", "1 rule")
        .doesNotContain("Far away", "int", "%");
  }

  @Test
  void aCommentAfterAnotherStatementIsNotTaken() {
    assertThat(hover("a(1). % About a.\nb(1). % About b.\n#show $0b/1."))
        .contains("About b.")
        .doesNotContain("About a.");
  }

  @Test
  void aConstantShowsItsDefinitionAndWhatOverridesIt() {
    editor.write(
        "groundwork.json", "{\"programs\": [{\"files\": [\"a.lp\"], \"constants\": {\"n\": 9}}]}");
    assertThat(hover("% The board's width.\n#const n = 8.\np(1..$0n)."))
        .contains("#const n = 8.", "The board's width.", "sets it to `9`");
  }

  @Test
  void aKeywordIsExplained() {
    assertThat(hover(":- $0#sum { X : p(X) } > 1.")).contains("Equal tuples count once");
  }

  private String hover(String text) {
    return editor.open("a.lp", text).hover();
  }
}
