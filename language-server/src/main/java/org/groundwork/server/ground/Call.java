package org.groundwork.server.ground;

import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.groundwork.api.Cancellation;
import org.groundwork.server.protocol.Snapshot;

/**
 * One execution of a command.
 *
 * @param snapshot that of the argument's {@code uri}
 * @param token for reports of progress
 * @param clientsToken whether the token came with the request
 */
record Call(
    Snapshot snapshot,
    Arguments arguments,
    Cancellation cancellation,
    Either<String, Integer> token,
    boolean clientsToken) {
  int offset() {
    return snapshot.offset(arguments.position());
  }
}
