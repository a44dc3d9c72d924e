package org.groundwork.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.groundwork.syntax.Source;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Puts every {@code .lp} file below a folder through every request, whole and cut short. The folder
 * is the property {@code groundwork.sweep}, by default the project's examples. Unless {@code
 * groundwork.sweep.untidy} is true, no file may have an error. Warnings are printed for reading.
 */
class SweepTest {
  private static final int POSITIONS = 5;
  private static final int PREFIXES = Integer.getInteger("groundwork.sweep.prefixes", 5);

  @TestFactory
  Stream<DynamicTest> everyFileIsAnswered() throws IOException {
    Path folder =
        Path.of(System.getProperty("groundwork.sweep", "../test-programs/examples")).toRealPath();
    try (Stream<Path> paths = Files.walk(folder)) {
      List<Path> files =
          paths.filter(path -> path.toString().matches(".*\\.(lp|asp|dl)")).sorted().toList();
      assertThat(files).isNotEmpty();
      return files.stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(folder.relativize(file).toString(), () -> sweep(file)));
    }
  }

  private static void sweep(Path file) throws IOException {
    String text = Source.decode(file.toString(), Files.readAllBytes(file)).text();
    try (Editor editor = Editor.start(file.getParent())) {
      editor.configure("{preview: {timeLimit: 0.3}}");
      Document document = editor.open(file.getFileName().toString(), "");
      document.apply(List.of(new TextEdit(document.all(), text)));
      List<Diagnostic> diagnostics = document.diagnostics();
      diagnostics.stream()
          .filter(each -> each.getSeverity().compareTo(DiagnosticSeverity.Warning) <= 0)
          .forEach(each -> print(file, each));
      if (!Boolean.getBoolean("groundwork.sweep.untidy")) {
        assertThat(diagnostics).noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error);
      }
      Random random = new Random(text.hashCode());
      for (int i = 0; i < POSITIONS; i++) {
        EveryRequest.send(editor, document, document.position(random.nextInt(text.length() + 1)));
      }
      document.save();
      editor.inbox().take(JsonObject.class);
      EveryRequest.send(editor, document, document.position(text.length() / 2));
      assertThat(document.run("groundwork.text", "limit: 10").has("lines")).isTrue();

      int step = Math.max(1, text.length() / PREFIXES);
      for (int length = text.length() - step; length > 0; length -= step) {
        document.apply(
            List.of(
                new TextEdit(new Range(document.position(length), document.all().getEnd()), "")));
        EveryRequest.send(editor, document, document.position(length));
      }
    }
  }

  private static void print(Path file, Diagnostic diagnostic) {
    int line = diagnostic.getRange().getStart().getLine() + 1;
    System.out.println(
        file
            + ":"
            + line
            + ": "
            + diagnostic.getCode().getLeft()
            + ": "
            + diagnostic.getMessage().lines().findFirst().orElse(""));
  }
}
