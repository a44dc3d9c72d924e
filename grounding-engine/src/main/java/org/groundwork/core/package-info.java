/**
 * The small language that rewriting produces and every later stage reads: no pools, no nested
 * intervals, no bounds on heads, no anonymous variables. Uses only the grammar's places and names.
 */
@NullMarked
package org.groundwork.core;

import org.jspecify.annotations.NullMarked;
