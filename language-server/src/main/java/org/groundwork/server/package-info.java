/**
 * The language server's process, and the connection that joins its services to a client. It may use
 * every other package of the server, and none of them uses it.
 */
@NullMarked
package org.groundwork.server;

import org.jspecify.annotations.NullMarked;
