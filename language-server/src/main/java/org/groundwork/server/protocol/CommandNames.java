package org.groundwork.server.protocol;

/** The commands of docs/protocol.md. */
public final class CommandNames {
  public static final String GROUND = "groundwork.ground";
  public static final String TEXT = "groundwork.text";
  public static final String INSTANCES = "groundwork.instances";
  public static final String SPLIT_TABLE = "groundwork.splitTable";
  public static final String PROGRAMS = "groundwork.programs";
  public static final String SELECT_PROGRAM = "groundwork.selectProgram";

  /** A command of the client, if that has views. */
  public static final String INSPECT_SPLITS = "groundwork.inspectSplits";

  private CommandNames() {}
}
