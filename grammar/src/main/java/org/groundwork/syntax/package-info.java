/** Source texts, places in them, and what is said about those places. Uses nothing else. */
@NullMarked
package org.groundwork.syntax;

import org.jspecify.annotations.NullMarked;
