/**
 * Completion, navigation, rename and the other features that need no cost figures. They read an
 * index of each file's words, which covers broken statements too and leaves plain facts in their
 * bytes until a request needs them. May use {@code protocol} and {@code workspace}.
 */
@NullMarked
package org.groundwork.server.language;

import org.jspecify.annotations.NullMarked;
