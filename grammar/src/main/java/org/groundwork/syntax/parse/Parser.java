package org.groundwork.syntax.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.groundwork.syntax.DeepStack;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.Workers;
import org.groundwork.syntax.grammar.AspParser.StatementContext;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Turns a source into a parsed file. Whatever the text, there is a result and no exception. */
public final class Parser {
  /** A run of facts ends soon after it reaches this many bytes. */
  private static final int RUN_BYTES = 256 * 1024;

  /** A file with this many syntax errors is hardly a program, and may be gigabytes of data. */
  private static final int MAX_BROKEN = 10_000;

  private final Source source;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Range> factRuns = new ArrayList<>();
  private final List<Range> broken = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Lexer lexer;
  private final Grammar grammar;
  private final ParseCache.@Nullable Revision revision;

  Parser(Source source, ParseCache.@Nullable Revision revision) {
    this.source = source;
    this.revision = revision;
    lexer = new Lexer(source);
    grammar = new Grammar(source);
  }

  /** Parses a source to its end. */
  public static ParsedFile parse(Source source) {
    return parse(source, () -> {});
  }

  /** Parses a source with the help of workers, who may cancel it. */
  public static ParsedFile parse(Source source, Workers workers) {
    return new Parser(source, null).file(workers);
  }

  /** The facts of a run as trees, for when {@link FactScanner} tells too little. */
  public static List<Statement.Rule> parseFacts(Range run) {
    Parser parser = new Parser(run.source(), null);
    List<Statement.Rule> facts = new ArrayList<>();
    for (int at = run.start(); at < run.end(); ) {
      parser.lexer.moveTo(at);
      Statement fact = parser.build(Cutter.statement(run.source().bytes(), parser.lexer));
      facts.add((Statement.Rule) fact);
      at = fact.range().end();
    }
    return facts;
  }

  /** Reads a whole source as one term, such as the value of a constant on the command line. */
  public static ParsedTerm parseTerm(Source source) {
    Parser parser = new Parser(source, null);
    try {
      List<Lexeme> tokens = Cutter.rest(source.bytes(), parser.lexer);
      TermNode term =
          Nesting.isDeep(source, tokens)
              ? DeepStack.call(() -> parser.term(tokens))
              : parser.term(tokens);
      return new ParsedTerm(term, parser.diagnostics);
    } catch (SyntaxException fault) {
      return new ParsedTerm(null, List.of(fault.diagnostic()));
    }
  }

  /** The tokens of a statement, broken or not, or of a run of facts, without the comments. */
  public static List<Lexeme> tokens(Range range) {
    Lexer lexer = new Lexer(range.source());
    lexer.moveTo(range.start());
    List<Lexeme> tokens = new ArrayList<>();
    while (lexer.skipBlanks() < range.end()) {
      List<Lexeme> statement = Cutter.statement(range.source().bytes(), lexer);
      tokens.addAll(statement.subList(0, statement.size() - 1));
    }
    return tokens;
  }

  ParsedFile file(Workers workers) {
    Diagnostic note = WholeFile.encodingNote(source);
    if (note != null) {
      diagnostics.add(note);
    }
    Diagnostic refusal = WholeFile.refusal(source);
    if (refusal == null) {
      readStatements(workers);
    } else {
      giveUp(0, refusal);
    }
    return new ParsedFile(
        source,
        Collections.unmodifiableList(statements),
        Collections.unmodifiableList(factRuns),
        Collections.unmodifiableList(broken),
        lexer.comments(),
        Collections.unmodifiableList(diagnostics));
  }

  private void readStatements(Workers workers) {
    PlainFacts facts = new PlainFacts(source.bytes(), workers);
    boolean afterFacts = false;
    for (int at = lexer.skipBlanks(); at < source.length(); at = lexer.skipBlanks()) {
      workers.checkpoint();
      if (broken.size() == MAX_BROKEN) {
        String message =
            "after " + MAX_BROKEN + " syntax errors, the rest of this file is not read";
        giveUp(at, SyntaxException.error(source.range(at, at), message));
        return;
      }
      int runStart = afterFacts ? openRunStart(at) : at;
      int runEnd = facts.runEnd(at, (int) Math.min(source.length(), (long) runStart + RUN_BYTES));
      afterFacts = runEnd != PlainFacts.NONE;
      if (afterFacts) {
        addRun(source.range(runStart, runEnd), runStart < at);
      } else {
        addStatement(Cutter.statement(source.bytes(), lexer));
      }
    }
  }

  /** The start of the last run, if the facts at {@code at} can join it, and else {@code at}. */
  private int openRunStart(int at) {
    int start = factRuns.get(factRuns.size() - 1).start();
    return at - start < RUN_BYTES ? start : at;
  }

  private void addRun(Range run, boolean replacesLast) {
    if (replacesLast) {
      factRuns.remove(factRuns.size() - 1);
    }
    factRuns.add(run);
    lexer.moveTo(run.end());
  }

  private void addStatement(List<Lexeme> tokens) {
    try {
      statements.add(build(tokens));
    } catch (SyntaxException fault) {
      broken.add(range(tokens));
      diagnostics.add(fault.diagnostic());
    }
  }

  private Statement build(List<Lexeme> tokens) {
    return Nesting.isDeep(source, tokens)
        ? DeepStack.call(() -> statement(tokens))
        : statement(tokens);
  }

  private TermNode term(List<Lexeme> tokens) {
    return new TermBuilder(new Placement(source, 0), diagnostics).term(grammar.term(tokens));
  }

  private Statement statement(List<Lexeme> tokens) {
    StatementContext syntax = revision == null ? null : revision.find(range(tokens));
    if (syntax == null) {
      syntax = grammar.statement(tokens);
    }
    if (revision != null) {
      revision.keep(range(tokens), syntax);
    }
    Placement placement =
        new Placement(source, tokens.get(0).start() - syntax.start.getStartIndex());
    List<Diagnostic> warnings = new ArrayList<>(0);
    try {
      Statement statement = new StatementBuilder(placement, warnings).statement(syntax);
      diagnostics.addAll(warnings);
      return statement;
    } catch (SyntaxException fault) {
      Diagnostic cause = Slips.missingHash(source, tokens);
      throw cause == null ? fault : new SyntaxException(cause);
    }
  }

  private Range range(List<Lexeme> tokens) {
    return source.range(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
  }

  private void giveUp(int start, Diagnostic reason) {
    broken.add(source.range(start, source.length()));
    diagnostics.add(reason);
  }
}
