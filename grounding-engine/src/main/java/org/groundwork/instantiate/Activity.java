package org.groundwork.instantiate;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.groundwork.report.Profile;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** What is being worked on, for progress and to name the rule behind a limit. */
public final class Activity {
  private final Set<Profile> suspects = ConcurrentHashMap.newKeySet();
  private final AtomicInteger componentsDone = new AtomicInteger();
  private volatile @Nullable Profile latest;

  void started(Profile statement) {
    latest = statement;
  }

  /** Notes a statement whose work was cut short. */
  void interrupted(Profile statement) {
    suspects.add(statement);
  }

  void componentDone() {
    componentsDone.incrementAndGet();
  }

  public int componentsDone() {
    return componentsDone.get();
  }

  /** Of the statements that were cut short the dearest, or else the one that started last. */
  public @Nullable Range statement() {
    Profile dearest = suspects.isEmpty() ? latest : null;
    for (Profile suspect : suspects) {
      if (dearest == null || suspect.nanos() > dearest.nanos()) {
        dearest = suspect;
      }
    }
    return dearest == null ? null : dearest.statement();
  }
}
