package org.groundwork.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.ParsedTerm;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Reads a choice of parts, such as {@code base,step(1..5),check(5)}. */
final class PartList {
  private static final String CODE = "parts";
  private static final int MAX_INSTANCES = 1_000_000;

  private final Constants constants;
  private final Set<Signature> existing;
  private final List<Diagnostic> diagnostics;
  private final Map<Signature, Set<List<Term>>> instances = new HashMap<>();

  private PartList(Constants constants, Set<Signature> existing, List<Diagnostic> diagnostics) {
    this.constants = constants;
    this.existing = existing;
    this.diagnostics = diagnostics;
  }

  /** The arguments of each chosen instance, by part. */
  static Map<Signature, Set<List<Term>>> read(
      List<String> texts, Constants constants, Set<Signature> existing, List<Diagnostic> faults) {
    PartList list = new PartList(constants, existing, faults);
    for (String text : texts) {
      list.add(text);
    }
    return list.instances;
  }

  private void add(String text) {
    if (text.equals("base")) {
      instances.put(new Signature(text, 0, false), Set.of(List.of()));
      return;
    }
    Source source = Source.of("<parts>", "(" + text + ")");
    ParsedTerm parsed = Parser.parseTerm(source);
    diagnostics.addAll(parsed.diagnostics());
    TermNode all = parsed.term();
    if (all == null) {
      return;
    }
    boolean several = all instanceof TermNode.Tuple tuple && !tuple.members().isEmpty();
    for (Node part : several ? all.children() : List.of(all)) {
      if (part instanceof TermNode.Function function) {
        for (List<TermNode> arguments : function.alternatives()) {
          add(function, arguments);
        }
      } else {
        refuse(part, "this is not the name of a part");
      }
    }
  }

  private void add(TermNode.Function part, List<TermNode> arguments) {
    Signature signature = new Signature(part.name(), arguments.size(), false);
    if (!existing.contains(signature)) {
      String message = "the program has no part " + signature;
      diagnostics.add(new Diagnostic(Severity.WARNING, CODE, part.range(), message));
    }
    List<List<Term>> choices = new ArrayList<>();
    for (TermNode argument : arguments) {
      choices.add(values(argument));
    }
    if (Combinations.count(choices) > MAX_INSTANCES) {
      refuse(part, "a part may have at most " + MAX_INSTANCES + " instances");
      return;
    }
    Set<List<Term>> all = new LinkedHashSet<>(instances.getOrDefault(signature, Set.of()));
    all.addAll(Combinations.of(choices));
    instances.put(signature, all);
  }

  private List<Term> values(TermNode node) {
    List<Term> values = new ArrayList<>();
    Term single = value(node);
    if (single != null) {
      values.add(single);
    } else if (node instanceof TermNode.Pool pool) {
      for (TermNode alternative : pool.alternatives()) {
        values.addAll(values(alternative));
      }
    } else if (node instanceof TermNode.Interval interval
        && value(interval.low()) instanceof Term.Numeral low
        && value(interval.high()) instanceof Term.Numeral high) {
      for (long at = low.value(); at <= high.value() && values.size() <= MAX_INSTANCES; at++) {
        values.add(new Term.Numeral((int) at));
      }
    } else {
      refuse(node, "this is neither a value nor an interval of integers");
    }
    return values;
  }

  private @Nullable Term value(TermNode node) {
    return Constants.isSingle(node) ? constants.valueOf(node) : null;
  }

  private void refuse(Node node, String message) {
    diagnostics.add(
        new Diagnostic(Severity.ERROR, CODE, node.range(), message)
            .withHelp("Choose parts as in base,step(1..5),check(5)."));
  }
}
