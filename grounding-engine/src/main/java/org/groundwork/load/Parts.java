package org.groundwork.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TheoryDefinition;

/** Sorts statements and facts into those of the chosen parts and the others. */
final class Parts {
  private final Constants constants;
  private final Runnable checkpoint;
  private final List<Diagnostic> diagnostics;
  private final List<LoadedStatement> statements = new ArrayList<>();
  private final List<LoadedStatement> skipped = new ArrayList<>();
  private final List<Range> facts = new ArrayList<>();
  private final List<Range> skippedFacts = new ArrayList<>();

  Parts(Constants constants, Runnable checkpoint, List<Diagnostic> diagnostics) {
    this.constants = constants;
    this.checkpoint = checkpoint;
    this.diagnostics = diagnostics;
  }

  void select(List<Block> blocks, List<String> choice) {
    Set<Signature> existing = new HashSet<>();
    for (Block block : blocks) {
      existing.add(block.signature());
    }
    Map<Signature, Set<List<Term>>> chosen =
        PartList.read(choice, constants, existing, diagnostics);
    for (Block block : blocks) {
      add(block, chosen.getOrDefault(block.signature(), Set.of()));
    }
  }

  List<LoadedStatement> statements() {
    return statements;
  }

  List<LoadedStatement> skipped() {
    return skipped;
  }

  List<Range> facts() {
    return facts;
  }

  List<Range> skippedFacts() {
    return skippedFacts;
  }

  private void add(Block block, Set<List<Term>> instances) {
    List<Statement> own = new ArrayList<>();
    for (Statement statement : block.statements()) {
      if (countsInAnyPart(statement)) {
        statements.add(new LoadedStatement(statement, Map.of()));
      } else {
        own.add(statement);
      }
    }
    if (instances.isEmpty()) {
      List<Term> ones = Collections.nCopies(block.parameters().size(), new Term.Numeral(1));
      instantiate(own, replacements(block, ones), skipped);
      skippedFacts.addAll(block.facts());
      return;
    }
    for (Range run : block.facts()) {
      if (mentionsReplacedName(run, block)) {
        own.addAll(Parser.parseFacts(run));
      } else {
        facts.add(run);
      }
    }
    for (List<Term> arguments : instances) {
      checkpoint.run();
      instantiate(own, replacements(block, arguments), statements);
    }
  }

  private static boolean countsInAnyPart(Statement statement) {
    return statement instanceof Statement.ShowNothing
        || statement instanceof Statement.ShowSignature
        || statement instanceof Statement.Defined
        || statement instanceof TheoryDefinition;
  }

  /** Such facts cannot be scanned straight into rows, and are grounded as rules. */
  private boolean mentionsReplacedName(Range run, Block block) {
    List<String> names = new ArrayList<>(constants.undefined().keySet());
    for (Statement.Parameter parameter : block.parameters()) {
      names.add(parameter.name());
    }
    for (String name : names) {
      if (run.text().contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** As in gringo, a constant hides a parameter of the same name. */
  private Map<String, Term> replacements(Block block, List<Term> arguments) {
    Map<String, Term> replacements = new HashMap<>(constants.undefined());
    for (int i = 0; i < arguments.size(); i++) {
      String name = block.parameters().get(i).name();
      if (!constants.defined().containsKey(name)) {
        replacements.putIfAbsent(name, arguments.get(i));
      }
    }
    return replacements;
  }

  private static void instantiate(
      List<Statement> own, Map<String, Term> replacements, List<LoadedStatement> into) {
    for (Statement statement : own) {
      into.add(new LoadedStatement(statement, replacements));
    }
  }
}
