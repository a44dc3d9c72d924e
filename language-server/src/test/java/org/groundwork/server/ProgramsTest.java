package org.groundwork.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramsTest extends WithEditor {
  private static final String TWO_PROGRAMS =
      """
      {"programs": [
        {"name": "small", "files": ["enc.lp", "small.lp"], "constants": {"k": 1}},
        {"name": "large", "files": ["enc.lp", "large.lp"], "constants": {"k": "f(2)"},
         "parts": "base,step(1..2)"}]}
      """;

  @Test
  void aBufferWinsOverTheDiskUntilItIsClosed() {
    editor.write("facts.lp", "n(1).");
    Document main = editor.open("main.lp", "#include \"facts.lp\".");
    Document facts = editor.open("facts.lp", "n(2).");
    assertThat(text(main)).containsExactly("n(2).");
    facts.close();
    assertThat(text(main)).containsExactly("n(1).");
  }

  @Test
  void noticesTheDiskWithoutBeingTold() throws IOException {
    editor.open("main.lp", "#include \"facts.lp\".");
    awaitCodes("main.lp", "unreadable-file");
    editor.write("facts.lp", "n(X).");
    awaitCodes("facts.lp", "unsafe-variable");
    awaitCodes("main.lp");
    Files.delete(editor.path("facts.lp"));
    awaitCodes("main.lp", "unreadable-file");
    awaitCodes("facts.lp");
  }

  @Test
  void anIncludedFileBelongsToTheOpenFileThatIncludesIt() {
    editor.open("lib/rules.lp", "m(X) :- n(X).");
    awaitCodes("lib/rules.lp", "undefined-atom");
    editor.open("main.lp", "#include \"lib/rules.lp\". n(1).");
    awaitCodes("lib/rules.lp");
  }

  @Test
  void aCommandPicksAmongTheProgramsOfAnEncoding() {
    editor.write("groundwork.json", TWO_PROGRAMS);
    editor.write("small.lp", "n(s).");
    editor.write("large.lp", "n(l).");
    Document encoding = editor.open("enc.lp", "m(X,k) :- n(X).\n#program step(t).\nat(t).");
    assertThat(text(encoding)).containsExactlyInAnyOrder("n(s).", "m(s,1).");
    JsonObject programs = encoding.run("groundwork.programs", "");
    assertThat(programs.get("active").getAsString()).isEqualTo("small");
    assertThat(programs.getAsJsonArray("programs")).hasSize(2);

    encoding.run("groundwork.selectProgram", "name: 'large'");
    assertThat(text(encoding)).containsExactlyInAnyOrder("n(l).", "m(l,f(2)).", "at(1).", "at(2).");
    assertThat(text(editor.open("small.lp", "n(t)."))).contains("m(t,1).");
    assertRefused("groundwork.selectProgram", encoding.argument("name: 'huge'"), "small, large");
  }

  @Test
  void aConfigurationCoversWhatItsProgramsInclude() {
    editor.write("groundwork.json", "{\"programs\": [{\"files\": [\"main.lp\", \"facts.lp\"]}]}");
    editor.write("main.lp", "#include \"lib/rules.lp\".");
    editor.write("facts.lp", "n(1).");
    Document rules = editor.open("lib/rules.lp", "m(X) :- n(X).");
    assertThat(text(rules)).contains("m(1).");
    assertThat(rules.run("groundwork.programs", "").get("active").getAsString())
        .isEqualTo("main.lp facts.lp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"programs": [{"files": ["é.lp"]},]}                       | ]          | not valid JSON
          {"programs": []} x                                         | x          | not valid JSON
          [1]                                                        | [          | "programs" is missing
          {"programs": 12}                                           | 12         | must be a list
          {"programs": [{"name": "x"}]}                              | "x"        | needs a list
          {"programs": [{"files": ["é.lp", "gone.lp"]}]}             | "gone.lp"  | no file gone.lp
          {"programs": [{"files": ["é.lp", null]}]}                  | null       | must be a string
          {"programs": [{"files": ["é.lp"], "const": {}}]}           | "const"    | unknown key
          {"programs": [{"files": ["é.lp"], "constants": {"n": "1+"}}]} | "1+"    | value of n
          {"programs": [{"files": ["é.lp"], "constants": {"n": 1.5}}]}  | 1.5     | value of n
          {"programs": [{"name": "x", "files": ["é.lp"], "parts": "a("}]} | "x"   | part
          {"programs": [{"files": ["é.lp"]}, {"name": "é.lp", "files": ["é.lp"]}]} | "é.lp" | already
          """)
  void aMistakeInTheConfigurationIsShownThere(String json, String place, String cause) {
    editor.open("é.lp", "p.");
    Document configuration = editor.open("groundwork.json", json);
    assertThat(configuration.diagnostics())
        .singleElement()
        .satisfies(
            mistake -> {
              assertThat(mistake.getCode().getLeft()).isEqualTo("configuration");
              assertThat(configuration.textAt(mistake.getRange())).isEqualTo(place);
              assertThat(mistake.getMessage()).contains(cause);
            });
  }

  @Test
  void aBrokenConfigurationLeavesTheFileUsable() {
    editor.write("groundwork.json", "");
    Document document = editor.open("a.lp", "p.");
    awaitCodes("groundwork.json", "configuration");
    assertThat(text(document)).containsExactly("p.");
    editor.write("groundwork.json", "{\"programs\": []}");
    awaitCodes("groundwork.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aspls.clingo.json", "config.json"})
  void readsTheAdditionalFilesOfOtherExtensions(String settings) {
    editor.write(settings, "{\"additionalFiles\": [\"one.lp\", \"more/*.lp\", \"gone.lp\"]}");
    editor.write("sub/config.json", "{\"unrelated\": true}");
    editor.write("one.lp", "n(1).");
    editor.write("more/two.lp", "n(2).");
    assertThat(text(editor.open("sub/enc.lp", "m(X) :- n(X)."))).contains("m(1).", "m(2).");
  }

  @Test
  void aDocumentWithoutAPathIncludesFromTheWorkspace() {
    editor.write("facts.lp", "n(1).");
    Document untitled =
        editor.openUri("untitled:Untitled-1", "#include \"facts.lp\". m(X) :- n(X).");
    assertThat(untitled.diagnostics()).isEmpty();
    assertThat(text(untitled)).contains("m(1).");
  }

  @Test
  void readsIncludedFilesHoweverTheyWereSaved() throws IOException {
    Files.write(editor.path("wide.lp"), "s(\"é\").".getBytes(UTF_16));
    Files.write(editor.path("old.lp"), "t(\"é\").".getBytes(Charset.forName("windows-1252")));
    Document main = editor.open("main.lp", "#include \"wide.lp\". #include \"old.lp\".");
    assertThat(text(main)).containsExactlyInAnyOrder("s(\"é\").", "t(\"é\").");
    awaitCodes("old.lp", "encoding");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBufferWinsAlsoThroughASymbolicLink() throws IOException {
    editor.write("real/facts.lp", "n(1).");
    Files.createSymbolicLink(editor.path("link"), editor.path("real"));
    editor.open("link/facts.lp", "n(2).");
    assertThat(text(editor.open("main.lp", "#include \"real/facts.lp\".")))
        .containsExactly("n(2).");
  }
}
