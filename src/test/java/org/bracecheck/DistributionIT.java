package org.bracecheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.bracecheck.assessment.Version;
import org.bracecheck.cli.Run;
import org.bracecheck.testing.Cases;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zip, unpacked in a path with spaces and run by its launcher with no Maven in reach. */
class DistributionIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path zip = Path.of("target/bracecheck-" + Version.NUMBER + ".zip").toAbsolutePath();
    Path into = Files.createDirectory(folder.resolve("My Programs"));
    assertThat(run(Map.of(), "unzip", "-q", zip.toString(), "-d", into.toString()).status())
        .isZero();
    home = into.resolve("bracecheck-" + Version.NUMBER);
  }

  private static Run run(Map<String, String> environment, String... command) throws Exception {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(Map.of("PATH", "/usr/bin:/bin", "HOME", folder.toString()));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  private static Run bracecheck(Map<String, String> environment, String arguments)
      throws Exception {
    return run(
        environment, "bash", "-c", "\"$0\" " + arguments, home.resolve("bracecheck").toString());
  }

  @Test
  void checksAWorkbookAndWritesEveryReport() throws Exception {
    Run run =
        bracecheck(
            Map.of(),
            "check '" + home.resolve("examples/faulty.xlsx") + "' --json --format html,xlsx,pdf");
    assertThat(run.status()).isEqualTo(1);
    Cases.assertExpected("faulty", run.json());
    assertThat(run.err().lines())
        .hasSize(3)
        .allMatch(line -> line.startsWith("Wrote reports/faulty.report."));
  }

  @Test
  void holdsBothLaunchersAndTheLicences() {
    assertThat(home.resolve("bracecheck.cmd")).content().contains("\r\n");
    assertThat(home.resolve("licences/THIRD-PARTY.txt"))
        .content()
        .contains("drools-core", "poi")
        .doesNotContain("Unknown license");
  }

  @Test
  void completesItsCommands() throws Exception {
    String complete =
        "COMP_WORDS=(bracecheck su); COMP_CWORD=1; COMP_LINE='bracecheck su'; _complete_bracecheck";
    Run run =
        bracecheck(
            Map.of(), "completion >script; source ./script; " + complete + "; echo $COMPREPLY");
    assertThat(run.out()).isEqualTo("suggest\n");
  }

  @Test
  void aMissingJavaGetsAPlainMessage() throws Exception {
    Run run = bracecheck(Map.of("JAVA_HOME", folder.resolve("nowhere").toString()), "--version");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("Java was not found").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_392, 8", "11.0.21, 11"})
  void anOldJavaGetsAPlainMessage(String version, int major) throws Exception {
    Path java = Files.createDirectories(folder.resolve(version).resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Run run = bracecheck(Map.of("JAVA_HOME", folder.resolve(version).toString()), "--version");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("is Java " + major + ".", "needs Java 17").hasLineCount(1);
  }
}
