package org.groundwork.benchmarks;

import java.io.IOException;
import org.groundwork.api.Options;
import org.groundwork.pipeline.Outcome;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One grounding as a JMH benchmark. {@link Efficiency} runs it. */
@State(Scope.Benchmark)
public class WarmGrounding {
  @Param("queens")
  public String problem = "";

  @Param("1")
  public double scale;

  @Param("1")
  public int threads;

  private Instance instance = Instance.of();

  @Setup
  public void generate() throws IOException {
    instance = Problem.named(problem).at(scale);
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
