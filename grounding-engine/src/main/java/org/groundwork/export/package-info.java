/**
 * Writes the files that users ask for, so that a failure never costs them an earlier one. Uses
 * nothing else of the project.
 */
@NullMarked
package org.groundwork.export;

import org.jspecify.annotations.NullMarked;
