package org.groundwork.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFileTest {
  @TempDir Path folder;

  @Test
  void leavesTheEarlierFileAndNoDraftWithoutACommit() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "earlier");
    try (StagedFile staged = StagedFile.open(file)) {
      staged.stream().write("later".getBytes(UTF_8));
    }
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void keepsALinkAndThePermissionsOfTheFileBehindIt() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    try (StagedFile staged = StagedFile.open(link)) {
      staged.stream().write("later".getBytes(UTF_8));
      staged.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("later");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void namesAMissingFolder() {
    IOException failure =
        catchThrowableOfType(IOException.class, () -> StagedFile.open(folder.resolve("no/out")));
    assertThat(StagedFile.reason(failure)).isEqualTo("its folder does not exist");
  }
}
