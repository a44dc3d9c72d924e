package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.lint.Mention;
import org.groundwork.lint.VariableScopes;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.groundwork.syntax.tree.TheoryAtomNode;
import org.jspecify.annotations.Nullable;

/** Finds the words of a well-formed statement. */
final class StatementWords {
  /** What the language itself reads in the brackets of {@code #external} and {@code #heuristic}. */
  private static final Set<String> MODIFIERS =
      Set.of("true", "false", "free", "release", "sign", "level", "init", "factor");

  private final Statement statement;

  private final List<Word> words = new ArrayList<>();
  private final Set<Range> keywords = new HashSet<>();

  private StatementWords(Statement statement) {
    this.statement = statement;
  }

  /** The predicates and constants, in no particular order. */
  static List<Word> names(Statement statement) {
    StatementWords search = new StatementWords(statement);
    Mention.in(statement).forEach(search::addPredicate);

    statement.walk(search::addConstant);
    return search.words;
  }

  static List<Word> variables(Statement statement) {
    StatementWords search = new StatementWords(statement);
    Set<Range> matched = VariableScopes.matchedIn(statement);
    VariableScopes.of(statement).forEach(uses -> search.addVariable(uses, matched));
    return search.words;
  }

  private void addPredicate(Mention mention) {
    Word.Role role =
        switch (mention.role()) {
          case DERIVES -> Word.Role.DEFINITION;
          case DECLARES -> Word.Role.DECLARATION;
          case READS -> Word.Role.USE;
        };
    add(Symbol.Predicate.of(mention.predicate()), role, mention.name(), mention.node());
  }

  private void addVariable(List<TermNode.Variable> uses, Set<Range> matched) {
    Symbol symbol = new Symbol.Variable(uses.get(0).name(), uses.get(0).range());
    Range binder =
        uses.stream()
            .map(Node::range)
            .filter(matched::contains)
            .findFirst()
            .orElse(uses.get(0).range());
    for (TermNode.Variable use : uses) {
      Word.Role role = use.range().equals(binder) ? Word.Role.DEFINITION : Word.Role.USE;
      add(symbol, role, use.range(), use);
    }
  }

  private boolean addConstant(Node node) {
    if (node instanceof Statement.Const constant) {
      add(new Symbol.Constant(constant.name()), Word.Role.DEFINITION, constant.nameRange(), node);
    } else if (node instanceof Statement.Parameter parameter) {
      add(new Symbol.Constant(parameter.name()), Word.Role.DECLARATION, node.range(), node);
    } else if (node instanceof TheoryAtomNode atom) {
      keywords.add(atom.name().range());
    } else if (node instanceof Statement.Heuristic heuristic) {
      noteModifier(heuristic.modifier());
    } else if (node instanceof Statement.External external) {
      noteModifier(external.value());
    } else if (node instanceof TermNode.Function term
        && term.isConstant()
        && !keywords.contains(term.range())) {
      add(new Symbol.Constant(term.name()), Word.Role.USE, term.nameRange(), node);
    }
    return true;
  }

  private void noteModifier(@Nullable TermNode term) {
    if (term instanceof TermNode.Function name && MODIFIERS.contains(name.name())) {
      keywords.add(name.range());
    }
  }

  private void add(Symbol symbol, Word.Role role, Range name, Node node) {
    words.add(new Word(symbol, role, name, statement.range(), node));
  }
}
