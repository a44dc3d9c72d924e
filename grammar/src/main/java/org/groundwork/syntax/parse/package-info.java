/**
 * Turns a source into a parsed file, and never fails. The text is cut into statements; plain facts
 * are left for a byte scanner, and the ANTLR grammar takes each other statement by itself. Uses
 * {@code org.groundwork.syntax} and its {@code tree}.
 */
@NullMarked
package org.groundwork.syntax.parse;

import org.jspecify.annotations.NullMarked;
