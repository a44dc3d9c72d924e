package org.groundwork.server.ground;

import org.groundwork.api.Options;
import org.groundwork.server.protocol.Settings;

/** The limits that keep a grounding from harming the server it runs in. */
final class Budgets {
  /** The rest of the heap is for the editor's other requests, and for the collector to work in. */
  private static final double LARGEST_SHARE = 0.6;

  private Budgets() {}

  /** For a run that the user has asked for and can cancel. */
  static Options.Builder full(Options.Builder options) {
    return options.memoryLimit(bytes(LARGEST_SHARE));
  }

  /** For a preview or a listing. */
  static Options.Builder preview(Settings settings) {
    return Options.builder()
        .timeLimit(settings.previewTime())
        .memoryLimit(bytes(Math.min(settings.previewMemoryShare(), LARGEST_SHARE)));
  }

  private static long bytes(double share) {
    return Math.max(1, (long) (Runtime.getRuntime().maxMemory() * share));
  }
}
