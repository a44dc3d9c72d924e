package org.groundwork.schedule;

/**
 * A task that has run. Times count from the start of the grounding.
 *
 * @param component {@link Task#NONE} for reading facts and writing atoms
 * @param rule an index into the component's rules in the report, or {@link Task#NONE}
 * @param phase the same for tasks that were forked together, and greater for those that follow
 */
public record TaskRecord(
    int worker, int component, int rule, Task.Kind kind, int phase, long startNanos, long nanos) {}
