package org.groundwork.syntax;

import java.util.List;
import java.util.Random;

/** Makes programs that are nearly right, by damaging passages of those that are. */
final class Mutator {
  private static final String[] PIECES =
      (". .. , ; : :- :~ ( ) { } [ ] | ? @ & - + * ** / \\ ~ = != < > ! $ _ ' \" \\\" % %* *% # #! "
              + "// /* */ v not X a f( 0 1 0x 1.5 2147483648 -2147483648 #sum #count #true #inf "
              + "#show #const #minimize #external #theory #script #end #hide é “ ” − 😀 \u00a0 \0")
          .split(" ");
  private static final String[] BLANKS = {
    " ", "   ", "\t", "\n", "\r\n", "\r", "\n\n\n\n  ", "\n      ", " % c\n", "%* c *%", "%*\n*%"
  };

  private final List<List<String>> programs;
  private final Random random;

  Mutator(List<String> programs, long seed) {
    this.programs = programs.stream().map(program -> program.lines().toList()).toList();
    random = new Random(seed);
  }

  /** A few lines of one of the programs. */
  String passage() {
    List<String> lines = programs.get(random.nextInt(programs.size()));
    int first = random.nextInt(lines.size());
    int end = Math.min(lines.size(), first + 1 + random.nextInt(1 + random.nextInt(12)));
    String passage = String.join("\n", lines.subList(first, end));
    return passage.substring(0, Math.min(passage.length(), 2000));
  }

  /** The text after a few changes. In half of the results, only the layout has been touched. */
  String mutate(String original) {
    StringBuilder text = new StringBuilder(original);
    boolean onlyLayout = random.nextBoolean();
    for (int left = 1 + random.nextInt(onlyLayout ? 6 : 3); left > 0; left--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + 1 + random.nextInt(4));
      switch (onlyLayout ? 0 : random.nextInt(7)) {
        case 0 -> text.insert(wordEnd(text, at), pick(BLANKS));
        case 1, 2 -> text.insert(at, pick(PIECES));
        case 3 -> text.replace(at, end, pick(PIECES));
        case 4 -> text.delete(at, end);
        case 5 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        default -> text.replace(at, text.length(), random.nextBoolean() ? "" : passage());
      }
    }
    return text.toString();
  }

  /** The bytes after one has been overwritten, which may leave them in no encoding at all. */
  byte[] damage(byte[] bytes) {
    if (bytes.length > 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private static int wordEnd(CharSequence text, int start) {
    int at = start;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
