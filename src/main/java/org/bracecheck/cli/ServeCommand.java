package org.bracecheck.cli;

import com.google.auto.service.AutoService;
import org.bracecheck.engine.Checker;
import org.bracecheck.model.UnusableInputException;
import org.bracecheck.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@AutoService(Subcommand.class)
@Command(name = "serve", description = "Serve the web page, to this computer only.")
public final class ServeCommand implements Subcommand {
  private static final int DEFAULT_PORT = 8360;
  private static final int LAST_PORT = 65_535;

  @Spec CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1, or 0 for any free one. Default: " + DEFAULT_PORT + ".")
  int port = DEFAULT_PORT;

  @Mixin CheckingOptions checking;

  @Override
  public Integer call() {
    if (port < 0 || port > LAST_PORT) {
      throw new UnusableInputException("--port must be from 0 to " + LAST_PORT + ".");
    }
    Checker checker = checking.checker();
    try (WebServer server = WebServer.start(checker, port)) {
      spec.commandLine().getOut().println(server.url());
      spec.commandLine()
          .getErr()
          .println(
              "Open that address in your browser. Leave this running, and press Ctrl+C to stop.");
      WebServer.warmUp(checker);
      server.join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.OK;
  }
}
