/**
 * The entry to the public Java API, whose values are in {@link org.groundwork.api}. All other
 * packages are internal, and may change in any version.
 */
@NullMarked
package org.groundwork;

import org.jspecify.annotations.NullMarked;
