package org.groundwork.ground;

import org.groundwork.core.Sign;

/** What is known of a ground literal before solving. */
enum Truth {
  FALSE,
  UNDECIDED,
  TRUE;

  Truth under(Sign sign) {
    if (sign != Sign.NOT || this == UNDECIDED) {
      return this;
    }
    return this == TRUE ? FALSE : TRUE;
  }
}
