package org.groundwork.core;

/** A relation between two terms in the order of all terms. */
public enum Order {
  LESS("<", 0b001),
  LESS_OR_EQUAL("<=", 0b011),
  EQUAL("=", 0b010),
  NOT_EQUAL("!=", 0b101),
  GREATER_OR_EQUAL(">=", 0b110),
  GREATER(">", 0b100);

  private final String symbol;
  private final int outcomes;

  Order(String symbol, int outcomes) {
    this.symbol = symbol;
    this.outcomes = outcomes;
  }

  public String symbol() {
    return symbol;
  }

  /** Whether the relation holds, given the negative, zero or positive result of a comparison. */
  public boolean holds(int comparison) {
    return (outcomes >> (Integer.signum(comparison) + 1) & 1) != 0;
  }

  /** The relation that holds with the two sides exchanged. */
  public Order mirrored() {
    return this == EQUAL || this == NOT_EQUAL ? this : values()[GREATER.ordinal() - ordinal()];
  }

  /** The relation that holds exactly when this one does not. */
  public Order negated() {
    return switch (this) {
      case LESS -> GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> GREATER;
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case GREATER_OR_EQUAL -> LESS;
      case GREATER -> LESS_OR_EQUAL;
    };
  }
}
