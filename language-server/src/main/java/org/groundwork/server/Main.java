package org.groundwork.server;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;

/** The command {@code groundwork-lsp}. */
public final class Main {
  private static final String USAGE =
      """
      Usage: groundwork-lsp [--stdio]
      The Groundwork language server. An editor starts it, and speaks LSP on its standard input
      and output. See docs/editors.md.
      """;

  private Main() {}

  /** Other arguments are passed over, because clients add their own, such as {@code --stdio}. */
  public static void main(String[] arguments) {
    List<String> given = List.of(arguments);
    if (given.contains("--help") || given.contains("-h")) {
      System.out.print(USAGE);
      return;
    }
    OutputStream protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    // A stray line on standard output would break the protocol.
    System.setOut(System.err);
    Server server = new Server();
    Runtime.getRuntime().addShutdownHook(new Thread(server::stop));
    System.exit(server.serve(System.in, protocol));
  }
}
