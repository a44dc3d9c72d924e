/**
 * Ground terms and atoms in flat arrays, with their indexes and statistics. Relations only grow,
 * and only at barriers, so that joins read them without locks. Uses {@code core} and the grammar.
 */
@NullMarked
package org.groundwork.store;

import org.jspecify.annotations.NullMarked;
