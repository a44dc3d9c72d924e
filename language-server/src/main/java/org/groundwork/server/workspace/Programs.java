package org.groundwork.server.workspace;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundwork.load.LoadedProgram;
import org.groundwork.load.Loader;
import org.groundwork.load.Sources;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.ParseCache;
import org.jspecify.annotations.Nullable;

/** Loads programs, and keeps the newest of each definition for as long as it is in use. */
final class Programs {
  private static final class Slot {
    final History history = new History();
    volatile @Nullable Program newest;
    volatile long lastUse = System.nanoTime();
    long revision;
  }

  private final Map<Definition, Slot> slots = new ConcurrentHashMap<>();
  private final ParseCache parses = new ParseCache();
  private final Set<String> parsed = ConcurrentHashMap.newKeySet();

  Program get(Definition definition, Texts texts, Runnable checkpoint) {
    Slot slot = slots.computeIfAbsent(definition, unused -> new Slot());
    slot.lastUse = System.nanoTime();
    synchronized (slot) {
      Program last = slot.newest;
      if (last != null && last.isCurrent(texts)) {
        return last;
      }
      Program program = load(definition, slot.history, texts, checkpoint);
      if (texts.revision() < slot.revision) {
        program.outdate();
      } else {
        slot.newest = program;
        slot.revision = texts.revision();
        if (last != null) {
          last.outdate();
        }
      }
      return program;
    }
  }

  /** Stops the work on every program that holds a text which has been replaced. */
  void outdate(Source replaced) {
    newest().filter(program -> program.file(replaced).isPresent()).forEach(Program::outdate);
  }

  void forgetUnusedSince(long nanoTime) {
    slots.values().removeIf(slot -> slot.lastUse - nanoTime < 0);
    Set<String> needed =
        newest()
            .flatMap(program -> program.loaded().files().stream())
            .map(file -> file.source().name())
            .collect(toSet());
    parsed.stream().filter(name -> !needed.contains(name)).forEach(parses::forget);
    parsed.retainAll(needed);
  }

  private Stream<Program> newest() {
    return slots.values().stream().flatMap(slot -> Stream.ofNullable(slot.newest));
  }

  private Program load(Definition definition, History history, Texts texts, Runnable checkpoint) {
    Map<String, Optional<Source>> inputs = new HashMap<>();
    Function<String, Optional<Source>> read = name -> inputs.computeIfAbsent(name, texts::find);
    Loader loader =
        new Loader(
            new Sources(
                definition.directory(),
                path -> read.apply(path.toString()).orElse(null),
                parses,
                checkpoint::run));
    for (String name : definition.files()) {
      Optional<Path> path = Names.path(name);
      if (path.isPresent()) {
        loader.addFile(path.get());
      } else {
        read.apply(name).ifPresent(loader::addSource);
      }
    }
    LoadedProgram loaded = loader.load(definition.constants(), definition.parts());
    loaded.files().forEach(file -> parsed.add(file.source().name()));
    return new Program(definition, loaded, inputs, history);
  }
}
