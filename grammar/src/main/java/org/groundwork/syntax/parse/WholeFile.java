package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;

import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Source;
import org.jspecify.annotations.Nullable;

/** What there is to say about a file as a whole: how it was saved, or that it is no program. */
final class WholeFile {
  private WholeFile() {}

  /** The one error for a file of another kind, where one for each line would help nobody. */
  static @Nullable Diagnostic refusal(Source source) {
    byte[] bytes = source.bytes();
    if (source.encoding() == Source.Encoding.BINARY) {
      return error(source.range(0, 0), "this is a binary file, not a program")
          .withHelp("Unpack it if it is an archive, or save the program as plain text.");
    }
    if (Lexical.startsWith(bytes, 0, "asp 1 ")) {
      return error(source.range(0, 3), "this is aspif, the output of a grounder")
          .withHelp("Pass it straight to a solver such as clasp.");
    }
    if (Lexical.startsWith(bytes, 0, "{\\rtf")) {
      return error(source.range(0, 5), "this is a rich-text document, not a program")
          .withHelp("Save the program as plain text.");
    }
    return null;
  }

  /** The note that the encoding had to be guessed, at the first character that it bears on. */
  static @Nullable Diagnostic encodingNote(Source source) {
    if (source.encoding() != Source.Encoding.WINDOWS_1252) {
      return null;
    }
    int at = 0;
    while (source.bytes()[at] >= 0) {
      at++;
    }
    Range first = source.range(at, at + Lexical.width(source.bytes()[at]));
    String message = "this file is not UTF-8, and was read as Windows-1252";
    return new Diagnostic(Severity.INFO, "encoding", first, message)
        .withHelp("If its characters look wrong here, save it as UTF-8.");
  }
}
