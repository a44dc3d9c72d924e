/**
 * Runs plans. A cursor for each step holds all the semantics; the loop that drives the cursors is
 * interpreted at first and generated as bytecode when it gets hot. Uses {@code plan} and below.
 */
@NullMarked
package org.groundwork.join;

import org.jspecify.annotations.NullMarked;
