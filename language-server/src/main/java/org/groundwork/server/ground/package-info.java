/**
 * Runs the engine for the commands and for the preview after a save. It may use {@code cost},
 * {@code protocol} and {@code workspace}.
 */
@NullMarked
package org.groundwork.server.ground;

import org.jspecify.annotations.NullMarked;
