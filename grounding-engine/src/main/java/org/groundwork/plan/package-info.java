/**
 * Decides how a rule is evaluated: lowers it to goals over numbered slots, orders them, and applies
 * the paper's cost model to divide the work. Uses {@code analyse}, {@code core} and {@code store}.
 */
@NullMarked
package org.groundwork.plan;

import org.jspecify.annotations.NullMarked;
