package org.groundwork.output;

import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.api.Format;
import org.groundwork.api.Options;
import org.groundwork.core.Program;
import org.groundwork.store.Database;
import org.groundwork.store.Relation;
import org.groundwork.store.Terms;
import org.groundwork.syntax.Signature;

/** One ground program: its beginning and end, and between them a lane for each task. */
public final class ProgramWriter {
  private static final String HEADER = "asp 1 0 0\n";

  private final Program program;
  private final Options options;
  private final Terms terms;
  private final List<Relation> relations;
  private final Atoms atoms;
  private final Assembler assembler;
  private final OrderedOutput output;
  private final String madeUpName;

  /** Numbers the atoms, in the order of the relations, which are complete. */
  public ProgramWriter(
      Program program,
      List<Relation> relations,
      Database database,
      Options options,
      OutputStream stream) {
    this.program = program;
    this.relations = relations;
    this.options = options;
    terms = database.terms();
    atoms = new Atoms(relations, options.factsInBodies() || options.factsInSymbolTable());
    assembler = new Assembler(stream, terms, atoms.last());
    output = new OrderedOutput(assembler, options.threads(), database.budget());
    madeUpName = isText() ? unusedName(database) : "";
  }

  private static String unusedName(Database database) {
    Set<String> used = new HashSet<>();
    for (Relation relation : database.relations()) {
      used.add(relation.signature().name());
    }
    StringBuilder name = new StringBuilder("aux");
    while (used.contains(name.toString())) {
      name.insert(0, '_');
    }
    return name.toString();
  }

  private boolean isText() {
    return options.format() == Format.TEXT;
  }

  private boolean isUsers(Relation relation) {
    return !program.auxiliaries().contains(relation.signature());
  }

  /** Whether the relation's facts are to be {@linkplain Lane#facts stated}. */
  public boolean statesFacts(Relation relation) {
    boolean numbered = options.factsInBodies() || options.factsInSymbolTable();
    return relation.factCount() > 0 && isUsers(relation) && (isText() || numbered);
  }

  /** Whether the relation's atoms are to be {@linkplain Lane#symbols listed}. */
  public boolean listsSymbols(Relation relation) {
    Set<Signature> shown = program.shown();
    return !isText()
        && isUsers(relation)
        && (shown == null || shown.contains(relation.signature()));
  }

  public void begin() {
    if (!isText()) {
      assembler.write(HEADER);
      assembler.finish();
      return;
    }
    for (String theory : program.theories()) {
      assembler.write(theory + "\n");
    }
  }

  /** The lanes count from 0, and each must be closed for the later ones to be written. */
  public Lane lane(int index) {
    return isText()
        ? new TextLane(output, index, terms, atoms, madeUpName)
        : new AspifLane(output, index, terms, options.factsInSymbolTable());
  }

  /** Ends a whole program. */
  public void end() {
    assembler.write(isText() ? showStatements() : "0\n");
    assembler.finish();
  }

  /** Sends what has been written, as a part of a program. */
  public void flush() {
    assembler.finish();
  }

  /** Writes the whole of a program that has no answer set. */
  public static void writeInconsistent(Format format, OutputStream stream) {
    Assembler.send(format == Format.TEXT ? ":- #true.\n" : HEADER + "1 0 0 0 0\n0\n", stream);
  }

  /**
   * Ends a program that was cut short, in a way that no solver accepts. Even no output at all would
   * be read as an empty program.
   */
  public static void writeBreak(Format format, boolean begun, OutputStream stream) {
    if (format == Format.TEXT) {
      Assembler.send("#incomplete: the grounding stopped here\n", stream);
    } else if (!begun) {
      Assembler.send(HEADER, stream);
    }
  }

  private String showStatements() {
    Set<Signature> shown = program.shown();
    if (shown == null) {
      boolean hides = assembler.madeUpAtoms();
      shown = new LinkedHashSet<>();
      for (Relation relation : relations) {
        if (!isUsers(relation)) {
          hides |= !relation.hasOnlyFacts();
        } else if (relation.size() > 0) {
          shown.add(relation.signature());
        }
      }
      if (!hides) {
        return "";
      }
    }
    StringBuilder statements = new StringBuilder(shown.isEmpty() ? "#show.\n" : "");
    for (Signature predicate : shown) {
      statements.append("#show ").append(predicate).append(".\n");
    }
    return statements.toString();
  }
}
