/**
 * Keeps the client's diagnostics current, and offers their fixes. It may use {@code protocol} and
 * {@code workspace}.
 */
@NullMarked
package org.groundwork.server.diagnostics;

import org.jspecify.annotations.NullMarked;
