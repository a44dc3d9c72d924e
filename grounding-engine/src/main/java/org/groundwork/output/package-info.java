/**
 * Writes ground programs as aspif or text. Workers format their own statements, and one of them at
 * a time passes those on in a fixed order. Uses {@code ground} and {@code store}.
 */
@NullMarked
package org.groundwork.output;

import org.jspecify.annotations.NullMarked;
