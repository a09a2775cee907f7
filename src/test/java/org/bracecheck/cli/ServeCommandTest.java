package org.bracecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.web.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ServeCommandTest {

  @Test
  void printsItsAddressAndChecksWithItsOptions() throws Exception {
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed), true);
    String[] args = {"serve", "--port", "0", "--strict"};
    Thread serving = new Thread(() -> Main.run(out, new PrintWriter(Writer.nullWriter()), args));
    serving.start();
    try {
      String url = new BufferedReader(printed).readLine();
      Path piled = Path.of("examples/piled.xlsx");
      byte[] result =
          new Client(url)
              .post("/api/check", Client.Part.file("piled.xlsx", Files.readAllBytes(piled)))
              .response()
              .body();

      assertThat(url).matches("http://127\\.0\\.0\\.1:[1-9]\\d*/");
      assertThat(new String(result, UTF_8))
          .isEqualTo(Run.of("check", piled, "--json", "--strict").out())
          .isNotEqualTo(Run.of("check", piled, "--json").out());
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  @Test
  void aPortInUseGetsAPlainError() throws IOException {
    try (ServerSocket taken =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      Run run = Run.of("serve", "--port", taken.getLocalPort());

      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err())
          .startsWith("Port " + taken.getLocalPort() + " is in use")
          .hasLineCount(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 65_536})
  void aPortOutOfRangeIsRefused(int port) {
    assertThat(Run.of("serve", "--port", port))
        .isEqualTo(new Run(2, "", "--port must be from 0 to 65535." + System.lineSeparator()));
  }
}
