package org.groundwork.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.ParsedFile;

/**
 * A whole program, or as much of it as could be read.
 *
 * @param files every file once, each before those that it includes
 * @param paths the absolute path of each source that came from a file
 * @param includes the source that each {@code #include} names, by the range of its path
 * @param statements those that count, once for each chosen instance of their part. {@code #show}
 *     with no term, {@code #defined} and {@code #theory} count in any part. {@code #const}, {@code
 *     #include}, {@code #program} and {@code #script} are used up and are not among them.
 * @param skipped the statements of the other parts, with 1 for each parameter
 * @param facts the fact runs that count. Their names are still to be replaced by {@code constants}.
 * @param skippedFacts the fact runs of the other parts
 * @param constants the value of each constant: a term with no variable or operation in it
 * @param diagnostics those of parsing and loading
 */
public record LoadedProgram(
    List<ParsedFile> files,
    Map<Source, Path> paths,
    Map<Range, Source> includes,
    List<LoadedStatement> statements,
    List<LoadedStatement> skipped,
    List<Range> facts,
    List<Range> skippedFacts,
    Map<String, Term> constants,
    List<Diagnostic> diagnostics) {}
