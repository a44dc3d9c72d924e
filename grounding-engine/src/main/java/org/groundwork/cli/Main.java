package org.groundwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Runs the command on the streams of the process. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    // System.out would copy every block once more, and keep quiet about a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), false, UTF_8);
    boolean showsProgress = Boolean.getBoolean("groundwork.progress");
    System.exit(new Command(System.in, out, err, showsProgress).run(words) ? 0 : 1);
  }
}
