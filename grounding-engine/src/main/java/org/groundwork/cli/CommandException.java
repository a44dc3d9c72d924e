package org.groundwork.cli;

/** A reason, outside the program, why the command cannot go on. The message is for the user. */
final class CommandException extends Exception {
  private static final long serialVersionUID = 1;

  CommandException(String message) {
    super(message);
  }
}
