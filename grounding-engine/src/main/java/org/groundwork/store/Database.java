package org.groundwork.store;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.groundwork.syntax.Signature;

/** The terms and relations of one grounding. */
public final class Database {
  private final Budget budget;
  private final Terms terms;
  private final Map<Signature, Relation> relations = new ConcurrentHashMap<>();

  public Database(Budget budget) {
    this.budget = budget;
    terms = new Terms(budget);
  }

  public Budget budget() {
    return budget;
  }

  public Terms terms() {
    return terms;
  }

  /** The relation of a predicate, which is empty at first. */
  public Relation relation(Signature predicate) {
    Relation known = relations.get(predicate);
    if (known != null) {
      return known;
    }
    Relation fresh = new Relation(predicate, terms, budget);
    Relation raced = relations.putIfAbsent(predicate, fresh);
    return raced == null ? fresh : raced;
  }

  /** The relations, in an order that nothing written may depend on. */
  public Collection<Relation> relations() {
    return relations.values();
  }
}
