package org.groundwork.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundwork.syntax.Source;
import org.groundwork.syntax.Trees;
import org.groundwork.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;

class ParseCacheTest {
  private final ParseCache cache = new ParseCache();

  @Test
  void keepsTheResultForASourceUntilToldToForget() {
    Source source = Source.of("test.lp", "a :- b.");
    ParsedFile first = cache.parse(source, () -> {});
    assertThat(cache.parse(source, () -> {})).isSameAs(first);
    cache.forget("test.lp");
    assertThat(cache.parse(source, () -> {})).isNotSameAs(first).isEqualTo(first);
  }

  @Test
  void statementsThatHaveMovedGetTheirNewRanges() {
    String text = Trees.everyConstruct() + "a :- 1.\n";
    for (String edited : new String[] {text, "x :- é\n" + text + text, text.replace("far", "f")}) {
      Source source = Source.of("test.lp", edited);
      assertThat(cache.parse(source, () -> {})).isEqualTo(Parser.parse(source));
    }
  }
}
