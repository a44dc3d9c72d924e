package org.groundwork.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TyposTest {
  private static final String CODE = "likely-typo";

  @ParameterizedTest
  @ValueSource(strings = {"a <- b.", "a <- b, c.", "a : - b.", "a : - b, c."})
  void mendsAMistypedNeck(String text) {
    assertThat(Linted.of(text).fixed(CODE)).isEqualTo(text.replaceAll("<-|: -", ":-"));
  }

  @Test
  void addsTheFullStopAfterAChoice() {
    assertThat(Linted.of("{ a } % guess\nb :- a.").fixed(CODE))
        .isEqualTo("{ a }. % guess\nb :- a.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a : -b.",
        ":- p(X), X<-1.",
        "{ a } n.",
        "{ a }\n  n.",
        "#const n = 1.\n{ a }\nn.",
        "{ a }\n= n."
      })
  void acceptsWhatIsMeant(String text) {
    assertThat(Linted.of(text).withCode(CODE)).isEmpty();
  }
}
