package org.groundwork.rewrite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.load.NotGrounded;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.TheoryAtomNode;
import org.groundwork.syntax.tree.TheoryDefinition;
import org.jspecify.annotations.Nullable;

/** The {@code #theory} definitions of a program, and the checks of theory atoms against them. */
final class Theories {
  /** The definition of an atom, with the operators of its elements and of its guard. */
  record Definition(
      TheoryDefinition.AtomType atom,
      TheoryDefinition.@Nullable TermType elements,
      TheoryDefinition.@Nullable TermType guard) {}

  private final List<Diagnostic> diagnostics;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<Signature, Definition> atoms = new HashMap<>();

  Theories(List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
  }

  void define(TheoryDefinition theory) {
    if (texts.putIfAbsent(theory.name(), theory.range().text()) != null) {
      refuse(theory.nameRange(), "theory " + theory.name() + " is defined twice");
      return;
    }
    Map<String, TheoryDefinition.TermType> types = new HashMap<>();
    for (TheoryDefinition.TermType type : theory.termTypes()) {
      if (types.putIfAbsent(type.name(), type) != null) {
        refuse(type.nameRange(), "term type " + type.name() + " is defined twice");
      }
      checkOperators(type);
    }
    for (TheoryDefinition.AtomType atom : theory.atomTypes()) {
      Signature signature = new Signature(atom.name(), atom.arity(), false);
      Definition definition =
          new Definition(atom, types.get(atom.elementType()), types.get(atom.guardType()));
      if (atoms.putIfAbsent(signature, definition) != null) {
        refuse(atom.nameRange(), "&" + signature + " is defined twice");
      }
    }
  }

  List<String> texts() {
    return List.copyOf(texts.values());
  }

  /** The definition of an atom with so many arguments, or null after a diagnostic. */
  @Nullable Definition find(TheoryAtomNode node, int arity) {
    Signature signature = new Signature(node.name().name(), arity, false);
    Definition definition = atoms.get(signature);
    if (texts.isEmpty()) {
      diagnostics.add(NotGrounded.theoryAtom(node));
    } else if (definition == null) {
      refuse(node.name().range(), "no #theory defines &" + signature);
    } else {
      checkTerms(node, definition);
    }
    return definition;
  }

  /** Refuses an atom that stands where its definition does not allow it. */
  void checkPlacement(TheoryAtomNode node, Definition definition, boolean inHead, boolean hasBody) {
    String place =
        switch (definition.atom().placement()) {
          case HEAD -> inHead ? null : "in a head";
          case BODY -> inHead ? "in a body" : null;
          case DIRECTIVE -> hasBody ? "alone, with no body" : null;
          case ANY -> null;
        };
    if (place != null) {
      refuse(node.name().range(), "&" + node.name().name() + " may only stand " + place);
    }
  }

  void refuse(Range range, String message) {
    diagnostics.add(new Diagnostic(Severity.ERROR, "theory", range, message));
  }

  private void checkOperators(TheoryDefinition.TermType type) {
    Set<String> unary = new HashSet<>();
    Set<String> binary = new HashSet<>();
    for (TheoryDefinition.Operator operator : type.operators()) {
      Set<String> seen = operator.fixity() == TheoryDefinition.Fixity.UNARY ? unary : binary;
      if (!seen.add(operator.symbol())) {
        refuse(operator.range(), "operator " + operator.symbol() + " is defined twice");
      }
    }
  }

  private void checkTerms(TheoryAtomNode node, Definition definition) {
    TheoryDefinition.AtomType atom = definition.atom();
    if (definition.elements() == null) {
      refuse(atom.range(), "the theory has no term type " + atom.elementType());
    }
    TheoryAtomNode.Bound guard = node.guard();
    if (guard == null) {
      return;
    }
    if (atom.guardType() == null) {
      refuse(guard.range(), "&" + atom.name() + " takes no guard");
    } else if (definition.guard() == null) {
      refuse(atom.range(), "the theory has no term type " + atom.guardType());
    } else if (!atom.guardOperators().contains(guard.operator().symbol())) {
      String allowed = String.join(" ", atom.guardOperators());
      refuse(guard.operator().range(), "&" + atom.name() + " takes only these guards: " + allowed);
    }
  }
}
