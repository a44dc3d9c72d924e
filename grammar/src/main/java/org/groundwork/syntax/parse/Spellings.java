package org.groundwork.syntax.parse;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.groundwork.syntax.grammar.AspParser;

/** How the keywords and the punctuation are written. */
final class Spellings {
  private static final Map<String, Integer> KEYWORDS = new HashMap<>();
  private static final int[] SINGLE = new int[128];

  static {
    for (int type = 1; type <= AspParser.VOCABULARY.getMaxTokenType(); type++) {
      String spelling = of(type);
      if (spelling.length() == 1) {
        SINGLE[spelling.charAt(0)] = type;
      } else if (spelling.startsWith("#")) {
        KEYWORDS.put(spelling, type);
      }
    }
    KEYWORDS.put("#infimum", AspParser.INFIMUM);
    KEYWORDS.put("#supremum", AspParser.SUPREMUM);
    KEYWORDS.put("#minimise", AspParser.MINIMIZE);
    KEYWORDS.put("#maximise", AspParser.MAXIMIZE);
  }

  private Spellings() {}

  /** The usual spelling of a type of token, or an empty string if it has none. */
  static String of(int type) {
    if (type == AspParser.LEFT_BAR || type == AspParser.RIGHT_BAR) {
      return "|";
    }
    String quoted = AspParser.VOCABULARY.getLiteralName(type);
    return quoted == null ? "" : quoted.substring(1, quoted.length() - 1);
  }

  /** The words that start with {@code #}. */
  static Set<String> keywords() {
    return KEYWORDS.keySet();
  }

  /** The type of a word that starts with {@code #}. */
  static int keyword(String word) {
    return KEYWORDS.getOrDefault(word, AspParser.INVALID);
  }

  /** The type of a token of one ASCII character. */
  static int single(int c) {
    return SINGLE[c] == 0 ? AspParser.INVALID : SINGLE[c];
  }

  /** The type of a token of two characters, or {@code INVALID} if they are not one. */
  static int pair(int first, int second) {
    return switch (first << 8 | (second & 0xFF)) {
      case ':' << 8 | '-' -> AspParser.IF;
      case ':' << 8 | '~' -> AspParser.WEAK_IF;
      case '.' << 8 | '.' -> AspParser.DOTS;
      case '*' << 8 | '*' -> AspParser.POWER;
      case '=' << 8 | '=' -> AspParser.EQUAL;
      case '!' << 8 | '=', '<' << 8 | '>' -> AspParser.NOT_EQUAL;
      case '<' << 8 | '=' -> AspParser.LESS_OR_EQUAL;
      case '>' << 8 | '=' -> AspParser.GREATER_OR_EQUAL;
      default -> AspParser.INVALID;
    };
  }
}
