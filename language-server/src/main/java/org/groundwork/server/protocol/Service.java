package org.groundwork.server.protocol;

import org.eclipse.lsp4j.ServerCapabilities;

/**
 * A group of related messages that the server handles. LSP4J finds the handlers, which are public
 * methods of a public class, by their {@code @JsonRequest} and {@code @JsonNotification}.
 */
public interface Service {
  /** Tells the client what this service offers. */
  default void advertise(ServerCapabilities capabilities) {}

  /** Asks the work that is still running to end. */
  default void stop() {}
}
