/**
 * Lays out a program by changing nothing but the white space between its tokens and comments. Uses
 * the other packages of this module.
 */
@NullMarked
package org.groundwork.syntax.format;

import org.jspecify.annotations.NullMarked;
