/**
 * Remarks on programs that are valid but may not be what their author meant: undefined atoms,
 * dependency cycles, variables used once, and cost. A warning is for what is probably a mistake;
 * correct ASP gets a hint at most. Reads the loaded and the rewritten program and the report, and
 * changes none of them.
 */
@NullMarked
package org.groundwork.lint;

import org.jspecify.annotations.NullMarked;
