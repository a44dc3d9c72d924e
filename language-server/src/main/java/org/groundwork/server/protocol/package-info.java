/**
 * What every service needs of LSP: the client, its settings, positions, and the running of a
 * request on a snapshot. It may use {@code workspace}.
 */
@NullMarked
package org.groundwork.server.protocol;

import org.jspecify.annotations.NullMarked;
