/**
 * Shows what each rule costs: in hovers, inlay hints and code lenses. The figures are the engine's;
 * this package only words them. It may use {@code protocol} and {@code workspace}.
 */
@NullMarked
package org.groundwork.server.cost;

import org.jspecify.annotations.NullMarked;
