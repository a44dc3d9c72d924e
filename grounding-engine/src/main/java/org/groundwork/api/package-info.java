/**
 * The values of the public Java API: what goes into a grounding and what comes out of it. Uses
 * nothing else of the project, so that every stage may use it.
 */
@NullMarked
package org.groundwork.api;

import org.jspecify.annotations.NullMarked;
