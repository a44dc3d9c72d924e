package org.groundwork.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String PROGRAM =
      "% für\nsize(1, \"größe €\").\nbig(X) :- size(X,_),\n X > 0.\n";

  private static ParsedFile read(byte[] bytes) {
    return Parser.parse(Source.decode("test.lp", bytes));
  }

  private static void assertReadsAsClean(ParsedFile file) {
    assertThat(file.broken()).isEmpty();
    assertThat(Trees.shapes(file)).hasSize(2).isEqualTo(Trees.shapes(Trees.parse(PROGRAM)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAByteOrderMark(String charset) {
    ParsedFile file = read(("\ufeff" + PROGRAM).getBytes(Charset.forName(charset)));
    assertThat(file.source().text()).isEqualTo(PROGRAM);
    assertThat(file.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void readsUtf16WithoutAMark(String charset) {
    assertReadsAsClean(read(PROGRAM.getBytes(Charset.forName(charset))));
  }

  @Test
  void readsWindows1252WithANote() {
    ParsedFile file = read(PROGRAM.getBytes(Charset.forName("windows-1252")));
    assertReadsAsClean(file);
    Diagnostic note = file.diagnostics().get(0);
    assertThat(note.severity()).isEqualTo(Severity.INFO);
    assertThat(note.message()).contains("Windows-1252");
    assertThat(note.range().text()).isEqualTo("ü");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\n\t", "\n\u00a0", "\n\ufeff", "\n\f"})
  void readsAnyLineEndAndSpace(String lineEnd) {
    ParsedFile file = read(PROGRAM.strip().replace("\n", lineEnd).getBytes(UTF_8));
    assertReadsAsClean(file);
    assertThat(file.source().lineCount()).isEqualTo(4);
  }

  @Test
  void readsNoBreakSpacesWithinFacts() {
    assertReadsAsClean(Trees.parse(PROGRAM.replace(", ", ",\u00a0").replace(" :- ", "\u202f:-")));
  }

  @Test
  void refusesABinaryFileWithOneError() {
    ParsedFile file = read(new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 'K', '.', 2});
    assertThat(file.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("this is a binary file, not a program");
  }

  @Test
  void findsEveryColumnOfALongLine() {
    Source source = Source.of("test.lp", "é\n" + "aé😀".repeat(500));
    for (int i = 0; i <= 500; i++) {
      assertThat(source.column(3 + 7 * i)).isEqualTo(4 * i);
    }
  }

  @Test
  void countsColumnsInUtf16Units() {
    Source source = Source.of("test.lp", "a.\r\n\"é😀\" x");
    int x = source.length() - 1;
    assertThat(source.range(x, x)).hasToString("test.lp:2:7");
    assertThat(source.offset(1, 6)).isEqualTo(x);
    assertThat(source.offset(0, 99)).isEqualTo(2);
    assertThat(source.offset(9, 0)).isEqualTo(source.length());
  }
}
