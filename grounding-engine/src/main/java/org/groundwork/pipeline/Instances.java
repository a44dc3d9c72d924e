package org.groundwork.pipeline;

import java.util.List;

/**
 * The ground instances of one statement, as text with their facts left in.
 *
 * @param more whether there are more than these
 */
public record Instances(List<String> lines, boolean more, Outcome outcome) {}
