package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Element;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.core.TheoryAtom;
import org.groundwork.syntax.tree.BodyNode;
import org.groundwork.syntax.tree.TheoryAtomNode;
import org.groundwork.syntax.tree.TheoryDefinition;
import org.jspecify.annotations.Nullable;

/**
 * Translates theory atoms. One that has no definition is refused, and is still translated, so that
 * the editor can check the rest of its rule.
 */
final class TheoryTranslator {
  private final Theories theories;
  private final TermTranslator terms;
  private final LiteralTranslator literals;

  TheoryTranslator(Theories theories, TermTranslator terms, LiteralTranslator literals) {
    this.theories = theories;
    this.terms = terms;
    this.literals = literals;
  }

  List<Head> heads(TheoryAtomNode node, boolean hasBody) {
    List<Head> heads = new ArrayList<>();
    for (Term name : terms.functions(node.name().name(), node.name().alternatives())) {
      Theories.Definition definition = definition(node, name, true, hasBody);
      boolean directive =
          definition != null
              && definition.atom().placement() == TheoryDefinition.Placement.DIRECTIVE;
      heads.add(new Head.Theory(atom(node, name, definition), directive));
    }
    return heads;
  }

  List<Literal> literals(BodyNode.Theory literal) {
    TheoryAtomNode node = literal.atom();
    Sign sign = LiteralTranslator.sign(literal.negation());
    List<Literal> unpooled = new ArrayList<>();
    for (Term name : terms.functions(node.name().name(), node.name().alternatives())) {
      TheoryAtom atom = atom(node, name, definition(node, name, false, true));
      unpooled.add(new Literal.Theory(sign, atom, literal.range()));
    }
    return unpooled;
  }

  private Theories.@Nullable Definition definition(
      TheoryAtomNode node, Term name, boolean inHead, boolean hasBody) {
    Theories.Definition definition = theories.find(node, ((Term.Function) name).arguments().size());
    if (definition != null) {
      theories.checkPlacement(node, definition, inHead, hasBody);
    }
    return definition;
  }

  private TheoryAtom atom(
      TheoryAtomNode node, Term name, Theories.@Nullable Definition definition) {
    TheoryTerms members =
        new TheoryTerms(definition == null ? null : definition.elements(), theories, terms);
    List<Element> elements = new ArrayList<>();
    for (TheoryAtomNode.Element element : node.elements()) {
      List<Term> tuple = members.terms(element.tuple());
      for (List<Literal> condition : literals.condition(element.condition())) {
        Pools.add(elements, new Element(tuple, condition));
      }
    }
    TheoryAtomNode.Bound guard = node.guard();
    if (guard == null) {
      return new TheoryAtom(name, elements, null);
    }
    TheoryTerms bounds =
        new TheoryTerms(definition == null ? null : definition.guard(), theories, terms);
    Term bound = bounds.term(guard.term());
    return new TheoryAtom(name, elements, new TheoryAtom.Guard(guard.operator().symbol(), bound));
  }
}
