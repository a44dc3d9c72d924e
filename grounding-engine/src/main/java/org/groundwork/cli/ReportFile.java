package org.groundwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.groundwork.api.Report;
import org.groundwork.export.StagedFile;
import org.groundwork.report.ReportJson;

/** The file of {@code --report}. It is opened first, so that a wrong path costs no grounding. */
final class ReportFile implements AutoCloseable {
  private final Path path;
  private final StagedFile file;

  private ReportFile(Path path, StagedFile file) {
    this.path = path;
    this.file = file;
  }

  static ReportFile open(Path path) throws CommandException {
    try {
      return new ReportFile(path, StagedFile.open(path));
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    }
  }

  void write(Report report) throws CommandException {
    try {
      file.stream().write((ReportJson.of(report) + "\n").getBytes(UTF_8));
      file.commit();
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    }
  }

  @Override
  public void close() throws CommandException {
    try {
      file.close();
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    }
  }

  private static CommandException cannotWrite(Path path, IOException failure) {
    return new CommandException("cannot write " + path + ": " + StagedFile.reason(failure));
  }
}
