/**
 * One fixed pool of workers for all three levels, and a record of what each did. It knows tasks
 * only by their component and rule, and uses only {@code store}'s budget and the API's levels.
 */
@NullMarked
package org.groundwork.schedule;

import org.jspecify.annotations.NullMarked;
