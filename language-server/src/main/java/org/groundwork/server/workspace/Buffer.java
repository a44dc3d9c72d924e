package org.groundwork.server.workspace;

import org.groundwork.syntax.Source;

/**
 * One version of an open document.
 *
 * @param uri as the client spells it
 */
public record Buffer(String uri, int version, Source source) {}
