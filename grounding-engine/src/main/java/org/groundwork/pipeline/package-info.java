/**
 * Puts the stages in order, for a grounding and for the analysis that needs none. The command line,
 * the Java API and the language server all come in here. May use every stage.
 */
@NullMarked
package org.groundwork.pipeline;

import org.jspecify.annotations.NullMarked;
