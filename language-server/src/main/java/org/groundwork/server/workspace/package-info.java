/**
 * What the user is working on: buffers, files, configurations and the programs that they form. It
 * uses the engine and knows nothing of LSP.
 */
@NullMarked
package org.groundwork.server.workspace;

import org.jspecify.annotations.NullMarked;
