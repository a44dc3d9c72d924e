package org.groundwork.benchmarks;

import java.io.IOException;
import org.groundwork.api.Options;
import org.groundwork.pipeline.Outcome;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One grounding as a JMH benchmark, which {@link Efficiency} runs. Its iterations have one worker
 * and two in turn, starting with one.
 */
@State(Scope.Benchmark)
public class WarmGrounding {
  @Param("queens")
  public String problem = "";

  @Param("1")
  public double scale;

  private int iterations;
  private int threads;
  private Instance instance = Instance.of();

  @Setup
  public void generate() throws IOException {
    instance = Problem.named(problem).at(scale);
  }

  @Setup(Level.Iteration)
  public void alternate() {
    threads = 1 + iterations++ % 2;
  }

  @Benchmark
  public Outcome ground() {
    return instance.ground(Options.builder().threads(threads));
  }

  @TearDown
  public void delete() throws IOException {
    instance.close();
  }
}
