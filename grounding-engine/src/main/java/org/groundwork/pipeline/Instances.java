package org.groundwork.pipeline;

import java.util.List;

/**
 * Lines of ground text: the instances of one statement, or the start of a program.
 *
 * @param more whether there are more than these
 */
public record Instances(List<String> lines, boolean more, Outcome outcome) {}
