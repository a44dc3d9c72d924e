package org.groundwork.ground;

/** What a {@link Ledger} remembers of one ground literal. Tasks hold its lock while they use it. */
abstract sealed class Account permits Tally, Obligations {
  /** The account holds as long as its literal has this revision. */
  final long revision;

  /** The memory that the ledger has granted it. */
  long granted;

  Account(long revision) {
    this.revision = revision;
  }

  /** The memory that it takes, roughly. */
  abstract long bytes();
}
