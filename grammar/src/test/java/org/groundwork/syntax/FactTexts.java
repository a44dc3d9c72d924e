package org.groundwork.syntax;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.parse.FactScanner;
import org.groundwork.syntax.parse.FactVisitor;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.parse.Strings;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;

/** Lists the parts of a run of facts in one form, as the scanner or as the grammar reads them. */
public final class FactTexts implements FactVisitor {
  private final Source source;
  private final List<String> parts = new ArrayList<>();

  private FactTexts(Source source) {
    this.source = source;
  }

  public static List<String> byScanner(Range run) {
    FactTexts texts = new FactTexts(run.source());
    FactScanner.scan(run, texts);
    return texts.parts;
  }

  public static List<String> byGrammar(Range run) {
    FactTexts texts = new FactTexts(run.source());
    for (Statement.Rule fact : Parser.parseFacts(run)) {
      AtomNode atom = ((LiteralNode.Symbolic) ((HeadNode.Simple) fact.head()).literal()).atom();
      texts.beginFact(atom.nameRange().start(), atom.nameRange().end(), atom.negated());
      texts.endFact(texts.addAll(atom.alternatives().get(0)), fact.range().end());
    }
    return texts.parts;
  }

  private int addAll(List<TermNode> terms) {
    terms.forEach(term -> add(term, false));
    return terms.size();
  }

  private void add(TermNode term, boolean negated) {
    if (term instanceof TermNode.Unary minus) {
      add(minus.operand(), true);
    } else if (term instanceof TermNode.Numeral numeral) {
      number(negated ? -numeral.value() : numeral.value());
    } else if (term instanceof TermNode.Text text) {
      parts.add('"' + text.value() + '"');
    } else if (term instanceof TermNode.Tuple tuple) {
      beginFunction(0, 0, negated);
      endFunction(addAll(tuple.members()));
    } else {
      TermNode.Function function = (TermNode.Function) term;
      Range name = function.nameRange();
      if (function.isConstant()) {
        name(name.start(), name.end(), negated);
      } else {
        beginFunction(name.start(), name.end(), negated);
        endFunction(addAll(function.alternatives().get(0)));
      }
    }
  }

  @Override
  public void beginFact(int nameStart, int nameEnd, boolean negated) {
    parts.add("fact " + signed(nameStart, nameEnd, negated));
  }

  @Override
  public void number(int value) {
    parts.add(Integer.toString(value));
  }

  @Override
  public void name(int start, int end, boolean negated) {
    parts.add(signed(start, end, negated));
  }

  @Override
  public void string(int start, int end, boolean escaped) {
    String written = source.text(start, end);
    parts.add('"' + (escaped ? Strings.unescape(written) : written) + '"');
  }

  @Override
  public void beginFunction(int nameStart, int nameEnd, boolean negated) {
    parts.add(signed(nameStart, nameEnd, negated) + "(");
  }

  @Override
  public void endFunction(int arity) {
    parts.add(")/" + arity);
  }

  @Override
  public void endFact(int arity, int end) {
    parts.add("/" + arity + " to " + end);
  }

  private String signed(int start, int end, boolean negated) {
    return (negated ? "-" : "") + source.text(start, end);
  }
}
