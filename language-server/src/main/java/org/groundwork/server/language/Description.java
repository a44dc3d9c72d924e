package org.groundwork.server.language;

import java.util.List;

/**
 * What the author wrote about a symbol.
 *
 * @param markdown the prose, without what it says of the arguments
 * @param arguments one for each argument of a predicate, or none if they are not named
 */
record Description(String markdown, List<Argument> arguments) {
  /** An argument's name, and Markdown about it, which may be empty. */
  record Argument(String name, String markdown) {}
}
