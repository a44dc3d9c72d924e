/**
 * The immutable syntax tree: what the user wrote, with the range of each part. A tree never holds a
 * broken statement. Uses only {@code org.groundwork.syntax}.
 */
@NullMarked
package org.groundwork.syntax.tree;

import org.jspecify.annotations.NullMarked;
