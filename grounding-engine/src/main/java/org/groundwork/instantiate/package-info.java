/**
 * The grounder's two passes on the paper's three levels. The first derives all atoms, component by
 * component and round by round. The second joins once more and streams the ground rules.
 */
@NullMarked
package org.groundwork.instantiate;

import org.jspecify.annotations.NullMarked;
