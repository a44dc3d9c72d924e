/**
 * What a match means: the atoms that it derives, the ground rule that it stands for, and the value
 * of its aggregates and conditional literals. Uses {@code join} and below, and knows no format.
 */
@NullMarked
package org.groundwork.ground;

import org.jspecify.annotations.NullMarked;
