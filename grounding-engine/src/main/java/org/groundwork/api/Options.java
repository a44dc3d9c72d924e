package org.groundwork.api;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/** How to ground. Immutable; the {@link Builder} describes each setting. */
public final class Options {
  /** The most workers that a grounding may have. */
  public static final int MAX_THREADS = 1024;

  private final int threads;
  private final Set<Level> levels;
  private final OptionalInt splits;
  private final Map<String, String> constants;
  private final List<String> parts;
  private final Format format;
  private final boolean factsInBodies;
  private final boolean factsInSymbolTable;
  private final Optional<Duration> timeLimit;
  private final OptionalLong memoryLimit;
  private final Consumer<Progress> progress;

  private Options(Builder builder) {
    threads = builder.threads;
    levels = builder.levels;
    splits = builder.splits;
    constants = Collections.unmodifiableMap(new LinkedHashMap<>(builder.constants));
    parts = builder.parts;
    format = builder.format;
    factsInBodies = builder.factsInBodies;
    factsInSymbolTable = builder.factsInSymbolTable;
    timeLimit = builder.timeLimit;
    memoryLimit = builder.memoryLimit;
    progress = builder.progress;
  }

  /** All cores, all levels, the part {@code base}, aspif and no limits. */
  public static Options defaults() {
    return builder().build();
  }

  /** A builder that starts from the {@linkplain #defaults defaults}. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.threads = threads;
    builder.levels = levels;
    builder.splits = splits;
    builder.constants.putAll(constants);
    builder.parts = parts;
    builder.format = format;
    builder.factsInBodies = factsInBodies;
    builder.factsInSymbolTable = factsInSymbolTable;
    builder.timeLimit = timeLimit;
    builder.memoryLimit = memoryLimit;
    builder.progress = progress;
    return builder;
  }

  public int threads() {
    return threads;
  }

  public Set<Level> levels() {
    return levels;
  }

  public OptionalInt splits() {
    return splits;
  }

  /** The text of a term for each name, in the order given. */
  public Map<String, String> constants() {
    return constants;
  }

  public List<String> parts() {
    return parts;
  }

  public Format format() {
    return format;
  }

  public boolean factsInBodies() {
    return factsInBodies;
  }

  public boolean factsInSymbolTable() {
    return factsInSymbolTable;
  }

  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** In bytes. */
  public OptionalLong memoryLimit() {
    return memoryLimit;
  }

  public Consumer<Progress> progress() {
    return progress;
  }

  /** Collects settings. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    private Set<Level> levels = Set.of(Level.values());
    private OptionalInt splits = OptionalInt.empty();
    private final Map<String, String> constants = new LinkedHashMap<>();
    private List<String> parts = List.of("base");
    private Format format = Format.ASPIF;
    private boolean factsInBodies;
    private boolean factsInSymbolTable;
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalLong memoryLimit = OptionalLong.empty();
    private Consumer<Progress> progress = ignored -> {};

    private Builder() {}

    /** The number of workers. The output is the same for any number. */
    public Builder threads(int threads) {
      require(
          threads >= 1 && threads <= MAX_THREADS,
          "the number of threads must be from 1 to " + MAX_THREADS);
      this.threads = threads;
      return this;
    }

    /** The levels that run in parallel. The output is the same for any set. */
    public Builder levels(Set<Level> levels) {
      this.levels = Set.copyOf(levels);
      return this;
    }

    /** Fixes the target number of splits, and splits every rule that can be, however cheap. */
    public Builder splits(int splits) {
      require(splits >= 1, "the number of splits must be at least 1");
      this.splits = OptionalInt.of(splits);
      return this;
    }

    /** Replaces a constant by a term such as {@code 8} or {@code f(a)}, overriding its #const. */
    public Builder constant(String name, String term) {
      constants.put(Objects.requireNonNull(name), Objects.requireNonNull(term));
      return this;
    }

    /** Calls {@link #constant} for each entry. */
    public Builder constants(Map<String, String> constants) {
      for (Map.Entry<String, String> entry : constants.entrySet()) {
        constant(entry.getKey(), entry.getValue());
      }
      return this;
    }

    /**
     * The #program parts to ground together. An entry is a part such as {@code step(1..5)}, or
     * several with commas between them.
     */
    public Builder parts(List<String> parts) {
      require(!parts.isEmpty(), "at least one part is needed");
      this.parts = List.copyOf(parts);
      return this;
    }

    public Builder format(Format format) {
      this.format = Objects.requireNonNull(format);
      return this;
    }

    /** Keeps facts in the bodies of ground rules, as gringo's {@code --keep-facts} does. */
    public Builder factsInBodies(boolean keep) {
      factsInBodies = keep;
      return this;
    }

    /** Gives a shown fact its own atom as the condition in aspif, rather than an empty one. */
    public Builder factsInSymbolTable(boolean keep) {
      factsInSymbolTable = keep;
      return this;
    }

    /** Ends the grounding with the status {@code LIMIT} after this time. */
    public Builder timeLimit(Duration limit) {
      require(!limit.isNegative() && !limit.isZero(), "the time limit must be positive");
      timeLimit = Optional.of(limit);
      return this;
    }

    /** Ends the grounding with the status {@code LIMIT} when its data passes this many bytes. */
    public Builder memoryLimit(long bytes) {
      require(bytes > 0, "the memory limit must be positive");
      memoryLimit = OptionalLong.of(bytes);
      return this;
    }

    /** Is called a few times a second while the grounding runs, and must return quickly. */
    public Builder progress(Consumer<Progress> listener) {
      progress = Objects.requireNonNull(listener);
      return this;
    }

    public Options build() {
      return new Options(this);
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
