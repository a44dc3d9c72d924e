/**
 * Gathers a program from its files: follows {@code #include}, works out the constants, and selects
 * the {@code #program} parts. Uses the grammar and {@code core}.
 */
@NullMarked
package org.groundwork.load;

import org.jspecify.annotations.NullMarked;
