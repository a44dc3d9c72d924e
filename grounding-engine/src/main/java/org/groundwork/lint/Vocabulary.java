package org.groundwork.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.load.LoadedProgram;
import org.groundwork.load.LoadedStatement;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;

/** Which predicates a program defines and reads, and where, in all of its parts. */
final class Vocabulary {
  private final Set<Signature> facts;
  private final Map<Signature, List<Statement>> definitions = new LinkedHashMap<>();
  private final Map<Signature, List<Statement>> readers = new HashMap<>();
  private final Set<String> brokenHeads = new HashSet<>();

  Vocabulary(LoadedProgram loaded, Set<Signature> factPredicates) {
    facts = new LinkedHashSet<>(factPredicates);
    for (Range run : loaded.skippedFacts()) {
      new FactNames(run) {
        @Override
        protected void fact(Signature predicate, int nameStart, int end) {
          facts.add(predicate);
        }
      }.scan();
    }
    for (ParsedFile file : loaded.files()) {
      for (Statement statement : file.statements()) {
        add(statement);
      }
      for (Range broken : file.broken()) {
        addBroken(broken);
      }
    }
  }

  /** Each statement once, however many instances its part has. */
  static List<Statement> distinct(List<LoadedStatement> instances) {
    Set<Statement> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Statement> statements = new ArrayList<>();
    for (LoadedStatement instance : instances) {
      if (seen.add(instance.statement())) {
        statements.add(instance.statement());
      }
    }
    return statements;
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.Include include && include.builtIn()) {
      // Incremental mode declares this external itself.
      facts.add(new Signature("query", 1, false));
    }
    for (Mention mention : Mention.in(statement)) {
      Map<Signature, List<Statement>> table =
          mention.role() == Mention.Role.READS ? readers : definitions;
      List<Statement> statements = table.get(mention.predicate());
      if (statements == null) {
        statements = new ArrayList<>();
        table.put(mention.predicate(), statements);
      }
      if (statements.isEmpty() || !isSame(statements.get(statements.size() - 1), statement)) {
        statements.add(statement);
      }
    }
  }

  static boolean isSame(Statement first, Statement second) {
    return first.range().equals(second.range());
  }

  /** A statement that is being typed must not make its head undefined everywhere else. */
  private void addBroken(Range statement) {
    for (Lexeme token : Parser.tokens(statement)) {
      if (token.is(AspParser.IF)) {
        return;
      } else if (token.is(AspParser.NAME)) {
        brokenHeads.add(statement.source().text(token.start(), token.end()));
      }
    }
  }

  /** Whether there is a fact, a rule or a declaration for it, or may be one in broken text. */
  boolean defines(Signature predicate) {
    return definitions.containsKey(predicate)
        || facts.contains(predicate)
        || brokenHeads.contains(predicate.name());
  }

  boolean definesAllItReads() {
    for (Signature predicate : readers.keySet()) {
      if (!defines(predicate)) {
        return false;
      }
    }
    return true;
  }

  boolean hasFacts(Signature predicate) {
    return facts.contains(predicate);
  }

  /** Every predicate that is defined or read. */
  Set<Signature> predicates() {
    Set<Signature> all = new LinkedHashSet<>(facts);
    all.addAll(definitions.keySet());
    all.addAll(readers.keySet());
    return all;
  }

  /** The statements that derive or declare it, other than plain facts. */
  List<Statement> definitions(Signature predicate) {
    return definitions.getOrDefault(predicate, List.of());
  }

  List<Statement> readers(Signature predicate) {
    return readers.getOrDefault(predicate, List.of());
  }
}
