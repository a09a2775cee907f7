package org.bracecheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.bracecheck.input.Tables;
import org.bracecheck.web.Browser;
import org.bracecheck.web.WebServer;

/**
 * Times a re-check in Chromium, from a changed length to the frame that shows its result, beside a
 * plain read and check of the same workbook and a request that does nothing.
 */
public final class ServeBenchmark {
  private static final int WARM_UP = 60;
  private static final int MEASURED = 60;

  /**
   * Edits a length again and again. The edits pile up, and the server replays them all. With a
   * pause, each meets the search for a suggestion that the one before it started.
   */
  private static final String EDITS =
      """
      const [rounds, pauseMs, done] = arguments;
      const bar = document.getElementById("bar");
      const field = [...document.querySelectorAll("#levels input")].find((each) => each.value);
      const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const checked = () => new Promise((resolve) => {
        const watch = new MutationObserver(() => bar.ariaBusy === "false" && resolve(watch.disconnect()));
        watch.observe(bar, { attributeFilter: ["aria-busy"] });
      });
      (async () => {
        const times = [];
        field.focus();
        for (let round = 0; round < rounds; round++) {
          const length = String((60 + round) / 100);
          const start = performance.now();
          field.value = length;
          field.dispatchEvent(new Event("change"));
          await checked();
          await painted();
          times.push(performance.now() - start);
          if (field.value !== length) return done([]);
          await new Promise((resolve) => setTimeout(resolve, pauseMs));
        }
        done(times);
      })();
      """;

  private static final String IDLE_REQUESTS =
      """
      const [rounds, done] = arguments;
      (async () => {
        const times = [];
        for (let round = 0; round < rounds; round++) {
          const start = performance.now();
          await (await fetch("/page/web.js")).text();
          times.push(performance.now() - start);
        }
        done(times);
      })();
      """;

  private ServeBenchmark() {}

  /** The arguments are workbooks. */
  public static void main(String[] args) throws IOException {
    Checker checker = new Checker(Options.DEFAULT);
    System.out.println(
        "| Elements | Pause (ms) | Read and check (ms) | Idle request (ms) | Re-check, median (ms) | 95th percentile (ms) | Slowest (ms) |");
    System.out.println("|--:|--:|--:|--:|--:|--:|--:|");
    try (WebServer server = WebServer.start(checker, 0);
        Browser browser = new Browser(Path.of("target").toAbsolutePath())) {
      WebServer.warmUp(checker);
      browser.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
      for (String workbook : args) {
        for (int pauseMs : new int[] {0, 250}) {
          open(browser, server, workbook);
          run(browser, EDITS, WARM_UP, 0);
          open(browser, server, workbook);
          measure(browser, checker, Files.readAllBytes(Path.of(workbook)), pauseMs);
        }
      }
    }
  }

  private static void open(Browser browser, WebServer server, String workbook) {
    browser.driver().get(server.url());
    browser.upload(Path.of(workbook));
    browser.awaitText("#offer", "Changing");
  }

  private static void measure(Browser browser, Checker checker, byte[] workbook, int pauseMs) {
    double[] idleMs = run(browser, IDLE_REQUESTS, MEASURED);
    double[] checkMs = new double[MEASURED];
    int elements = 0;
    for (int i = 0; i < MEASURED; i++) {
      long start = System.nanoTime();
      elements = checker.check(Tables.read("house", workbook).building()).schedule().walls().size();
      checkMs[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(checkMs);
    double[] pageMs = run(browser, EDITS, MEASURED, pauseMs);
    System.out.printf(
        Locale.ROOT,
        "| %d | %d | %.1f | %.1f | %.0f | %.0f | %.0f |%n",
        elements,
        pauseMs,
        checkMs[MEASURED / 2],
        idleMs[MEASURED / 2],
        pageMs[MEASURED / 2],
        pageMs[MEASURED * 95 / 100 - 1],
        pageMs[MEASURED - 1]);
  }

  /** A script's times, in order of size. */
  private static double[] run(Browser browser, String script, Object... arguments) {
    List<?> times = (List<?>) browser.driver().executeAsyncScript(script, arguments);
    if (times.isEmpty()) {
      throw new IllegalStateException("An edit was refused, so its time would mean nothing");
    }
    return times.stream().mapToDouble(time -> ((Number) time).doubleValue()).sorted().toArray();
  }
}
