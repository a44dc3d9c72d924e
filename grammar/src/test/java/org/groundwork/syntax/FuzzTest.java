package org.groundwork.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groundwork.syntax.format.Formatter;
import org.groundwork.syntax.parse.ParseCache;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;

/**
 * Holds the scanner, the cutter, the parser, the cache and the formatter to their promises on
 * mutated programs. The system properties {@code fuzz.rounds} and {@code fuzz.seed} make another
 * run, and {@code fuzz.programs} names a folder with more programs to start from.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 20_000);
  private static final long SEED = Long.getLong("fuzz.seed", 1);

  private final ParseCache cache = new ParseCache();

  @Test
  void wholePrograms() throws IOException {
    for (String program : programs()) {
      check(Source.of("test.lp", program));
    }
  }

  @Test
  void everyPrefix() {
    String program = Trees.everyConstruct();
    for (int end = 0; end < program.length(); end++) {
      check(Source.of("test.lp", program.substring(0, end)));
    }
  }

  @Test
  void mutatedPrograms() throws IOException {
    Mutator own = new Mutator(List.of(Trees.everyConstruct()), SEED);
    Mutator any = new Mutator(programs(), SEED + 1);
    int valid = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Mutator mutator = round % 2 == 0 ? own : any;
      String passage = mutator.passage();
      cache.parse(Source.of("test.lp", passage), () -> {});
      byte[] bytes = mutator.mutate(passage).getBytes(UTF_8);
      valid += check(Source.decode("test.lp", round % 9 == 0 ? mutator.damage(bytes) : bytes));
    }
    assertThat(valid).as("mutants that reach the formatter").isGreaterThan(ROUNDS / 10);
  }

  private static List<String> programs() throws IOException {
    List<String> programs = new ArrayList<>(List.of(Trees.everyConstruct()));
    String folder = System.getProperty("fuzz.programs");
    if (folder != null) {
      try (Stream<Path> files = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.sorted().toList()) {
          if (file.toString().matches(".*\\.(lp|asp|dl)") && Files.size(file) > 0) {
            programs.add(Source.decode("test.lp", Files.readAllBytes(file)).text());
          }
        }
      }
    }
    return programs;
  }

  /** Returns 1 for a valid program, and else 0. */
  private int check(Source source) {
    try {
      ParsedFile file = Parser.parse(source);
      assertEquals(file, cache.parse(source, () -> {}));
      checkCut(file);
      file.statements().forEach(statement -> statement.walk(FuzzTest::checkRanges));
      file.diagnostics().forEach(FuzzTest::checkDiagnostic);
      for (Range run : file.factRuns()) {
        assertEquals(FactTexts.byGrammar(run), FactTexts.byScanner(run));
      }
      Parser.parseTerm(source).diagnostics().forEach(FuzzTest::checkDiagnostic);
      if (!file.broken().isEmpty()) {
        return 0;
      }
      checkFormatting(file);
      return 1;
    } catch (RuntimeException | AssertionError failure) {
      throw new AssertionError("on this program:\n" + source.text(), failure);
    }
  }

  /** No text is lost or read twice, and each broken statement has one error. */
  private static void checkCut(ParsedFile file) {
    List<Range> pieces = new ArrayList<>(file.factRuns());
    pieces.addAll(file.broken());
    file.statements().forEach(statement -> pieces.add(statement.range()));
    pieces.add(file.source().range(file.source().length(), file.source().length()));
    pieces.sort(Comparator.comparingInt(Range::start));
    int at = 0;
    for (Range piece : pieces) {
      assertTrue(at <= piece.start());
      String between = file.source().text(at, piece.start());
      assertTrue(between.isBlank() || Trees.parse(between).broken().isEmpty());
      assertTrue(between.isBlank() || Trees.statements(Trees.parse(between)).isEmpty());
      at = piece.end();
      assertTrue(Parser.tokens(piece).stream().allMatch(token -> token.end() <= piece.end()));
    }
    long errors = file.diagnostics().stream().filter(d -> d.severity() == Severity.ERROR).count();
    assertEquals(file.broken().size(), errors);
  }

  private static boolean checkRanges(Node node) {
    int at = node.range().start();
    for (Node child : node.children()) {
      assertTrue(at <= child.range().start() && node.range().contains(child.range()));
      at = child.range().end();
    }
    return true;
  }

  private static void checkDiagnostic(Diagnostic diagnostic) {
    Source source = diagnostic.range().source();
    assertEquals(1, diagnostic.message().lines().count());
    assertFalse(diagnostic.message().contains("``") && !source.text().contains("`"));
    assertEquals(diagnostic.range().length(), diagnostic.range().text().getBytes(UTF_8).length);
    for (Diagnostic.Fix fix : diagnostic.fixes()) {
      assertFalse(source.edited(fix.edits()).equals(source.text()));
    }
  }

  private static void checkFormatting(ParsedFile file) {
    String formatted = Formatter.format(file.source());
    ParsedFile again = Trees.parse(formatted);
    assertEquals(List.of(), again.broken(), formatted);
    assertEquals(Trees.shapes(file), Trees.shapes(again));
    assertEquals(comments(file), comments(again));
    assertEquals(formatted, Formatter.format(again.source()));
  }

  private static List<String> comments(ParsedFile file) {
    return file.comments().stream().map(comment -> comment.range().text()).toList();
  }
}
