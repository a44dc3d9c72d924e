package org.groundwork.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Measures how quickly a server process answers, and whether its heap grows, on 3,000 rules that
 * include 10 MB of facts. It runs only when named: see docs/editors.md.
 */
class Benchmark {
  private static final int RULES = 3000;
  private static final int FACT_BYTES = 10_000_000;
  private static final int EDITS = Integer.getInteger("edits", 1000);
  private static final int PREVIEWS = Integer.getInteger("previews", 100);
  private static final int ROUNDS = 5;
  private static final int CANCELLATIONS = 10;
  private static final long TYPING_PAUSE_MILLIS = 100;

  private final Random random = new Random(1);
  private final Map<String, List<Double>> millis = new LinkedHashMap<>();
  private Process server;
  private Editor editor;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    server = ServerProcess.start(ServerProcess.command());
    editor = ServerProcess.connect(server, folder, params -> {});
    editor.write("facts.lp", facts());
  }

  @AfterEach
  void stop() {
    server.destroy();
  }

  @Test
  void measure() throws IOException, InterruptedException {
    Document document = editor.open("rules.lp", rules());
    time("first diagnostics", document::diagnostics);
    System.out.printf(
        "%d rules, %d MB of facts, %d cores%n%n",
        RULES, FACT_BYTES / 1_000_000, Runtime.getRuntime().availableProcessors());
    System.out.printf("%8s %8s %12s%n", "edits", "previews", "live heap");
    for (int round = 1; round <= ROUNDS; round++) {
      for (int i = 0; i < EDITS / ROUNDS; i++) {
        type(document, i);
      }
      for (int i = 0; i < PREVIEWS / ROUNDS; i++) {
        document.save();
        time("preview", () -> editor.inbox().take(JsonObject.class));
      }
      System.out.printf(
          "%8d %8d %9d MB%n", round * EDITS / ROUNDS, round * PREVIEWS / ROUNDS, liveHeap() >> 20);
    }
    for (int i = 0; i < CANCELLATIONS; i++) {
      interrupt(document, i);
    }
    System.out.printf(
        "%n%-28s %6s %9s %9s %9s%n", "milliseconds", "count", "median", "90%", "worst");
    millis.forEach(Benchmark::print);
  }

  /** One keystroke, which in turn makes a rule unsafe and mends it; now and then a hover. */
  private void type(Document document, int count) throws InterruptedException {
    boolean breaking = count % 2 == 0;
    Range range =
        breaking
            ? document.find("p" + random.nextInt(RULES) + "(X,Y) :-")
            : document.find("(X,YY) :-");
    int column = range.getEnd().getCharacter() - ") :-".length();
    int line = range.getEnd().getLine();
    Range place =
        new Range(new Position(line, breaking ? column : column - 1), new Position(line, column));
    time(
        "keystroke to diagnostics",
        () -> {
          document.apply(List.of(new TextEdit(place, breaking ? "Y" : "")));
          assertThat(WithEditor.codes(document.diagnostics()).contains("unsafe-variable"))
              .isEqualTo(breaking);
        });
    if (count % 10 == 9) {
      hover("first hover after an edit", document);
      hover("hover", document);
    }
    Thread.sleep(TYPING_PAUSE_MILLIS);
  }

  private void interrupt(Document document, int count) throws InterruptedException {
    Document endless =
        editor.open(
            "endless.lp",
            "#include \"facts.lp\".\n{in(X)} :- edge(X,_,_).\n:- in(X), in(Y), X < Y.");
    Either<String, Integer> token = Either.forRight(count);
    CompletableFuture<Object> running =
        editor
            .workspace()
            .executeCommand(
                new ExecuteCommandParams(
                    "groundwork.ground", List.of(endless.argument("")), token));
    for (int i = 0; i <= count; i++) {
      Thread.sleep(200);
      hover("hover during a grounding", document);
    }
    time(
        "cancellation to report",
        () -> {
          editor.cancelProgress(token);
          assertThat(
                  WithEditor.status(new Gson().toJsonTree(editor.await(running)).getAsJsonObject()))
              .isEqualTo("cancelled");
        });
    endless.close();
  }

  private void hover(String name, Document document) {
    Position position = new Position(1 + random.nextInt(RULES), 1);
    time(name, () -> assertThat(document.hover(position)).contains("C(n) ="));
  }

  private void time(String name, Runnable action) {
    long start = System.nanoTime();
    action.run();
    millis.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
  }

  /** The histogram comes after a full collection, and ends with the total of bytes. */
  private long liveHeap() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram =
        ServerProcess.start(List.of(jcmd, String.valueOf(server.pid()), "GC.class_histogram"));
    String text = new String(histogram.getInputStream().readAllBytes(), UTF_8);
    Matcher total = Pattern.compile("Total +\\d+ +(\\d+)").matcher(text);
    assertThat(total.find()).as(text).isTrue();
    return Long.parseLong(total.group(1));
  }

  private static void print(String name, List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    int count = sorted.size();
    System.out.printf(
        Locale.ROOT,
        "%-28s %6d %9.1f %9.1f %9.1f%n",
        name,
        count,
        sorted.get(count / 2),
        sorted.get(count * 9 / 10),
        sorted.get(count - 1));
  }

  /** Chains of ten rules: a selection from the facts, then joins, negation and an aggregate. */
  private static String rules() {
    StringBuilder text = new StringBuilder("#include \"facts.lp\".\n");
    for (int i = 0; i < RULES; i++) {
      String before = "p" + (i - 1);
      String body =
          switch (i % 10) {
            case 0 -> "edge(X,Y," + i + ")";
            case 3, 7 -> before + "(X,Z), edge(Z,Y,W), W < 600";
            case 5 -> before + "(X,Y), not p" + (i - 2) + "(Y,X)";
            case 8 -> before + "(X,Y), #count { Z : " + before + "(X,Z) } < 4";
            default -> before + "(X,Y), X != Y + " + i;
          };
      text.append("p").append(i).append("(X,Y) :- ").append(body).append(".\n");
    }
    return text.toString();
  }

  private static String facts() {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder();
    while (text.length() < FACT_BYTES) {
      text.append("edge(")
          .append(random.nextInt(100_000))
          .append(',')
          .append(random.nextInt(100_000));
      text.append(',').append(random.nextInt(RULES)).append(").\n");
    }
    return text.toString();
  }
}
