/**
 * Says where the time went, in terms of the user's statements: helper rules and predicates are
 * folded into what they serve. Uses {@code plan}, {@code analyse} and the scheduler's records.
 */
@NullMarked
package org.groundwork.report;

import org.jspecify.annotations.NullMarked;
