package org.groundwork.lint;

import java.util.List;
import org.groundwork.api.Input;
import org.groundwork.api.Options;
import org.groundwork.pipeline.Check;
import org.groundwork.pipeline.Inputs;
import org.groundwork.syntax.Diagnostic;

/** What {@code --check} says about a text. */
record Linted(List<Diagnostic> all) {
  static Linted of(String text) {
    return new Linted(
        Check.run(Inputs.of(List.of(new Input.Text("test.lp", text)), Options.defaults())));
  }

  List<Diagnostic> withCode(String code) {
    return all.stream().filter(each -> each.code().equals(code)).toList();
  }

  /** The severity and the marked text of each diagnostic with this code. */
  String marks(String code) {
    return String.join(
        "; ",
        withCode(code).stream().map(each -> each.severity() + " " + each.range().text()).toList());
  }

  /** The text after the first fix of the first diagnostic with this code. */
  String fixed(String code) {
    Diagnostic first = withCode(code).get(0);
    return first.range().source().edited(first.fixes().get(0).edits());
  }
}
