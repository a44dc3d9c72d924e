/**
 * Completion, navigation, rename and the other features that need no cost figures. Each is a
 * function of a snapshot. It may use {@code protocol} and {@code workspace}.
 */
@NullMarked
package org.groundwork.server.language;

import org.jspecify.annotations.NullMarked;
