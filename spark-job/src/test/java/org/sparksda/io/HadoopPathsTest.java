package org.sparksda.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.util.VersionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.base.InputException;
import org.sparksda.cli.Invocation;

class HadoopPathsTest {
  private final Configuration hadoop = new Configuration();

  @TempDir Path directory;

  @Test
  void aShippedFileIsFoundByItsPlainNameUnlessTheDefaultFileSystemHasOne() throws IOException {
    Path file = Files.writeString(directory.resolve("my data.tsv"), "shipped");
    String uri = file.toUri().toString();
    hadoop.setStrings(HadoopPaths.SHIPPED_FILES, "", uri, uri + "#other.tsv", uri + "#pom.xml");

    for (String name : List.of("my data.tsv", "other.tsv")) {
      try (InputStream in = InputFile.at(name, hadoop).open()) {
        assertThat(in).hasContent("shipped");
      }
    }
    assertThat(HadoopPaths.ofInput("pom.xml", hadoop)).hasToString("pom.xml");
    assertThatThrownBy(() -> InputFile.at("a/other.tsv", hadoop)).hasMessageContaining("not exist");
  }

  /** The module's pom stands for the copy in an executor's working directory. */
  @Test
  void anExecutorReadsItsOwnCopyOfAShippedFile() throws IOException {
    long length = Files.size(Path.of("pom.xml"));
    Path driversCopy = directory.resolve("pom.xml");

    assertThat(new StoredFile("pom.xml", driversCopy.toUri(), length).startsWith("<?xml", hadoop))
        .isTrue();
    assertThatThrownBy(
            () -> new StoredFile("pom.xml", driversCopy.toUri(), length + 1).open(hadoop))
        .isInstanceOf(InputException.class);
  }

  /** No connector is on the tests' class path, so nothing is contacted. */
  @Test
  void aMissingConnectorIsNamed() {
    String aws = "--packages org.apache.hadoop:hadoop-aws:" + VersionInfo.getVersion();
    assertRefused(aws, "screen", "--data", "s3a://bucket/a.csv", "--out", directory.toString());
    assertRefused(aws, "generate", "--out", "s3a://bucket/out");
    assertRefused("Write s3a://", "generate", "--out", "s3://bucket/out");
    assertRefused("hadoop-azure", "generate", "--out", "abfss://bucket/out");
    assertRefused("gcs-connector", "generate", "--out", "gs://bucket/out");
  }

  @Test
  void deniedAccessIsNotTakenForDamage() {
    IOException denied = new IOException(new AccessDeniedException("403"));

    assertThat(InputFile.unreadable("a.csv", denied))
        .hasMessageStartingWith("Access to a.csv was denied");
    assertThat(InputFile.unreadable("a.csv", new IOException("bad CRC")))
        .hasMessageContaining("Check that it is whole");
  }

  private static void assertRefused(String message, String... arguments) {
    Invocation run = Invocation.of(List.of(arguments));
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception", "cannot be");
  }
}
