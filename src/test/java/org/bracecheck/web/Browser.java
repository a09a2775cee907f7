package org.bracecheck.web;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * A headless Chromium that can reach nothing but 127.0.0.1. It is Debian's, unless the system
 * properties {@code chromium} and {@code chromedriver} give other paths. Nothing is downloaded.
 */
public final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(45);

  /** Held, so that its level lasts. It warns of DevTools versions, which are not used. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;
  private final Path downloads;

  public Browser(Path downloads) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    this.downloads = downloads;
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(System.getProperty("chromium", "/usr/bin/chromium"))
            .addArguments(
                "--headless",
                "--no-sandbox", // Chromium's sandbox will not run as root.
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1366,900")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    File executable = new File(System.getProperty("chromedriver", "/usr/bin/chromedriver"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(executable).build(), options);
  }

  public ChromeDriver driver() {
    return driver;
  }

  public void upload(Path... files) {
    driver
        .findElement(By.id("files"))
        .sendKeys(
            Stream.of(files)
                .map(file -> file.toAbsolutePath().toString())
                .collect(Collectors.joining("\n")));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  /** Types at whatever has the focus. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Waits until an element shows some words. */
  public void awaitText(String selector, String words) {
    await(
        () -> selector + " to show " + words + " in:\n" + find(selector).getText(),
        () -> find(selector).getText().contains(words));
  }

  /** The text of the page in an element's frame, once it has some words. */
  String framed(String holder, String words) {
    String script =
        "return document.querySelector(arguments[0] + ' iframe')?.contentDocument?.body?.innerText ?? ''";
    Supplier<String> text = () -> (String) driver.executeScript(script, holder);
    await(() -> words + " in:\n" + text.get(), () -> text.get().contains(words));
    return text.get();
  }

  Path downloaded(String name) {
    Path file = downloads.resolve(name);
    await(
        () -> name + " among " + Arrays.toString(downloads.toFile().list()),
        () -> file.toFile().length() > 0);
    return file;
  }

  void await(Supplier<String> what, BooleanSupplier condition) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(30))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(what)
        .until(unused -> condition.getAsBoolean());
  }

  @Override
  public void close() {
    driver.quit();
  }
}
