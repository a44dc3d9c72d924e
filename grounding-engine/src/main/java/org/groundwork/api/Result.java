package org.groundwork.api;

import java.util.List;

/** What a grounding has to say, beside the ground program that it wrote. */
public record Result(Report report, List<Message> messages) {
  public Result {
    messages = List.copyOf(messages);
  }

  /** Whether the output is a whole ground program, which may still have no answer set. */
  public boolean isWhole() {
    return report.status().isWhole();
  }
}
