package org.groundwork;

import static java.io.OutputStream.nullOutputStream;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Format;
import org.groundwork.api.Input;
import org.groundwork.api.Message;
import org.groundwork.api.Options;
import org.groundwork.api.Place;
import org.groundwork.api.Report;
import org.groundwork.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GroundworkTest {
  private static final List<Input> HUGE =
      program("{ a(1..9999) }.\n:- a(X), a(Y), a(Z), X < Y, Y < Z.");

  @Test
  void aFaultInTheProgramIsAMessage() throws IOException {
    Result result = Groundwork.ground(program("a.\np(X)."), Options.defaults(), nullOutputStream());

    assertThat(result.report().status()).isEqualTo(Report.Status.ERROR);
    assertThat(result.messages())
        .singleElement()
        .extracting(Message::severity, Message::code, Message::place)
        .containsExactly(Message.Severity.ERROR, "unsafe-variable", new Place("test", 2, 3, 2, 4));
  }

  @Test
  void aMissingFileIsAMessage() throws IOException {
    List<Input> inputs = List.of(Input.file(Path.of("absent.lp")));

    Result result = Groundwork.ground(inputs, Options.defaults(), nullOutputStream());

    assertThat(result.isWhole()).isFalse();
    assertThat(result.messages()).singleElement().asString().contains("absent.lp");
  }

  @Test
  void checksWithoutGrounding() {
    assertThat(Groundwork.check(program("n(0). n(X+1) :- n(X)."), Options.defaults()))
        .extracting(Message::code)
        .contains("endless-recursion");
  }

  @Test
  void cancellingNamesTheRuleAtWork() throws IOException {
    Cancellation cancellation = new Cancellation();
    Options options =
        Options.builder()
            .progress(
                progress -> {
                  if (progress.rule() != null && progress.rule().line() == 2) {
                    cancellation.cancel();
                  }
                })
            .build();

    Report report = Groundwork.ground(HUGE, options, nullOutputStream(), cancellation).report();

    assertThat(report.status()).isEqualTo(Report.Status.CANCELLED);
    assertThat(report.growing().line()).isEqualTo(2);
  }

  @Test
  void aFailureOfTheOutputOrInAWorkerReachesTheCaller() {
    Options options = Options.builder().threads(4).build();

    assertThatThrownBy(() -> Groundwork.ground(HUGE, options, failing(new IOException("full"))))
        .isInstanceOf(IOException.class)
        .hasMessage("full");
    assertThatThrownBy(
            () -> Groundwork.ground(HUGE, options, failing(new IllegalStateException("bug"))))
        .hasStackTraceContaining("IllegalStateException: bug");
  }

  @Test
  void groundingsAtOnceShareNothing() throws Exception {
    List<Callable<String>> jobs =
        IntStream.range(0, 8).<Callable<String>>mapToObj(i -> () -> squares("name" + i)).toList();
    ExecutorService callers = Executors.newCachedThreadPool();
    try {
      List<Future<String>> outputs = callers.invokeAll(jobs);
      for (int i = 0; i < jobs.size(); i++) {
        assertThat(outputs.get(i).get())
            .contains("p(name" + i + "(2500)).")
            .isEqualTo(jobs.get(i).call());
      }
    } finally {
      callers.shutdown();
    }
  }

  private static String squares(String name) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Options options = Options.builder().format(Format.TEXT).splits(5).build();
    Groundwork.ground(program("n(1..50). p(" + name + "(X*Y)) :- n(X), n(Y)."), options, out);
    return out.toString(UTF_8);
  }

  /** Takes a megabyte, and then throws. */
  private static OutputStream failing(Exception failure) {
    return new OutputStream() {
      private int room = 1 << 20;

      @Override
      public void write(int ignored) throws IOException {
        if (--room < 0) {
          if (failure instanceof IOException checked) {
            throw checked;
          }
          throw (RuntimeException) failure;
        }
      }
    };
  }

  private static List<Input> program(String text) {
    return List.of(Input.text("test", text));
  }
}
