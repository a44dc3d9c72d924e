package org.groundwork.load;

import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.groundwork.syntax.tree.TheoryAtomNode;

/**
 * Valid constructs that only clingo can ground. They are errors for a grounding, while a check of
 * the program lowers them to information.
 */
public final class NotGrounded {
  /** The code of these diagnostics. */
  public static final String CODE = "not-grounded";

  private NotGrounded() {}

  static Diagnostic script(Statement.Script script) {
    Range range = script.range();
    return error(
        range.source().range(range.start(), script.code().start()),
        "Groundwork does not run scripts",
        "Ground this program with clingo, or remove the script and give what it computes as facts.");
  }

  static Diagnostic incrementalMode(Statement.Include include) {
    return error(
        include.range(),
        "Groundwork grounds in one go, so it cannot run <incmode>",
        "Remove this line and choose a horizon, as in --parts 'base,step(1..5),check(5)', or run"
            + " the program with clingo.");
  }

  /** For {@code @name(...)}. */
  public static Diagnostic call(TermNode.Call call) {
    return error(
        call.range(),
        "Groundwork does not run scripts, so it cannot call @" + call.name(),
        "Ground this program with clingo, or give the function's values as facts.");
  }

  /** For a theory atom in a program that has no {@code #theory}. */
  public static Diagnostic theoryAtom(TheoryAtomNode atom) {
    return error(
        atom.name().range(),
        "no #theory defines &" + atom.name().name(),
        "Solvers such as clingo-dl and clingcon add their #theory themselves. To ground the"
            + " program here, add that definition to it.");
  }

  private static Diagnostic error(Range range, String message, String help) {
    return new Diagnostic(Severity.ERROR, CODE, range, message).withHelp(help);
  }
}
