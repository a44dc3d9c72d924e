package org.groundwork.ground;

import org.groundwork.store.Terms;

/**
 * A theory atom for one match. It is not reused for the next, as it may wait to be written.
 *
 * @param operator the guard's, as a constant, or {@link Terms#NONE} if there is no guard
 * @param tuples the terms of each element
 * @param conditions the literals of each element
 */
public record GroundTheoryAtom(
    int name, int operator, int guard, IntLists tuples, IntLists conditions) {}
