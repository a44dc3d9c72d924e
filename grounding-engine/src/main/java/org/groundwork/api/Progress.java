package org.groundwork.api;

import org.jspecify.annotations.Nullable;

/**
 * How far a running grounding has come.
 *
 * @param millis the time since its start
 * @param rule a rule that is at work, if there is one
 */
public record Progress(
    double millis,
    int componentsDone,
    int components,
    long atoms,
    long groundRules,
    @Nullable Place rule) {}
