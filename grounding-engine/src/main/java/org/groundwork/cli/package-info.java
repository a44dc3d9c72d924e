/**
 * The command {@code groundwork}: its options, and what it prints for people. It may use every
 * other package, and none uses it.
 */
@NullMarked
package org.groundwork.cli;

import org.jspecify.annotations.NullMarked;
