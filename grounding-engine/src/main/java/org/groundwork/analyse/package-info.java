/**
 * What depends on what: the graph of predicates, its components, and the stages in which the rules
 * of a component run. Reads the core language only, and never looks at facts.
 */
@NullMarked
package org.groundwork.analyse;

import org.jspecify.annotations.NullMarked;
