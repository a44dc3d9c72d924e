/**
 * The measurements of {@code bin/benchmark}, each printed as a Markdown table. They run from the
 * root of a checkout, on instances that they generate. Nothing uses this package.
 */
@NullMarked
package org.groundwork.benchmarks;

import org.jspecify.annotations.NullMarked;
