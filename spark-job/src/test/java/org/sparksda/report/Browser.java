package org.sparksda.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, through the WebDriver protocol of a chromedriver on loopback. */
final class Browser implements AutoCloseable {
  static final int WIDTH = 1200;

  /** WebDriver's codes for keys. */
  static final String ENTER = "\uE007";

  static final String ESCAPE = "\uE00C";
  static final String CONTROL = "\uE009";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--window-size=" + WIDTH + ",900");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String session = "";
  private String page = "";

  private Browser(Path chromedriver) throws IOException {
    driver =
        new ProcessBuilder(chromedriver.toString(), "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  /** Skips the calling tests if Chromium is missing, or fails under -Dbrowser.required=true. */
  static Browser start() throws IOException {
    Optional<Path> chromium = onPath("chromium");
    Optional<Path> chromedriver = onPath("chromedriver");
    boolean installed = chromium.isPresent() && chromedriver.isPresent();
    if (Boolean.getBoolean("browser.required")) {
      assertThat(installed).as("chromium and chromedriver are on the PATH").isTrue();
    }
    assumeTrue(installed, "chromium or chromedriver is not on the PATH");
    Browser browser = new Browser(chromedriver.orElseThrow());
    try {
      browser.connect(chromium.orElseThrow());
    } catch (IOException | RuntimeException | AssertionError failure) {
      browser.close();
      throw failure;
    }
    return browser;
  }

  void open(Path file) {
    page = file.toUri().toString();
    List<String> unused = faults();
    post("/url", Map.of("url", page));
  }

  /**
   * Every script error, console warning and request since the last call, but for the page's own.
   */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (JsonNode entry : post("/se/log", Map.of("type", "browser"))) {
      faults.add(entry.get("message").asText());
    }
    for (JsonNode entry : post("/se/log", Map.of("type", "performance"))) {
      JsonNode event = parse(entry.get("message").asText()).get("message");
      String url = event.at("/params/request/url").asText();
      boolean fromPage = event.at("/params/documentURL").asText().equals(page);
      if (event.get("method").asText().equals("Network.requestWillBeSent")
          && fromPage
          && !url.equals(page)) {
        faults.add("request for " + url);
      }
    }
    return faults;
  }

  /** The value of a JavaScript expression. */
  JsonNode evaluate(String expression) {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    List<String> texts = new ArrayList<>();
    post("/execute/sync", Map.of("script", script, "args", List.of(selector)))
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  String text(String selector) {
    return String.join("\n", texts(selector));
  }

  void click(String selector) {
    post(element(selector) + "/click", Map.of());
  }

  /** Types in place of what the field holds. */
  void type(String selector, String text) {
    post(element(selector) + "/clear", Map.of());
    post(element(selector) + "/value", Map.of("text", text));
  }

  /** Presses keys on an element, which must be able to take the focus. */
  void press(String selector, String keys) {
    post(element(selector) + "/value", Map.of("text", keys));
  }

  /** Chooses an option of a select element by its value. */
  void choose(String selector, String value) {
    evaluate(
        "Object.assign(document.querySelector('%s'), {value: '%s'})".formatted(selector, value)
            + ".dispatchEvent(new Event('change'))");
  }

  /** The text that a reader sees, without that of hidden parts. */
  String visibleText(String selector) {
    return evaluate("document.querySelector('%s').innerText".formatted(selector)).asText();
  }

  /** The name and the data of each series of a chart. */
  JsonNode series(String chart) {
    return evaluate(instance(chart) + ".getOption().series.map(({name, data}) => ({name, data}))");
  }

  /** Clicks with the mouse where a chart has drawn one of its marks. */
  void clickMark(String chart, int series, int mark) {
    String unused = element(chart);
    JsonNode corner =
        evaluate("document.querySelector('%s').getBoundingClientRect()".formatted(chart));
    JsonNode at =
        evaluate(
            "%s.convertToPixel('grid', %s)"
                .formatted(instance(chart), series(chart).get(series).get("data").get(mark)));
    double x = corner.get("x").asDouble() + at.get(0).asDouble();
    double y = corner.get("y").asDouble() + at.get(1).asDouble();
    for (String type : List.of("mousePressed", "mouseReleased")) {
      devTools(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
  }

  /**
   * Clicks a button that saves a file, and returns the file, in a new directory under the parent.
   */
  Path download(String button, Path parent) throws IOException {
    Path directory = Files.createTempDirectory(parent, "saved");
    devTools(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", directory.toString()));
    click(button);
    for (int attempt = 0; attempt < 1_200; attempt++) {
      try (Stream<Path> files = Files.list(directory)) {
        List<Path> found = files.toList();
        if (found.size() == 1 && found.get(0).toString().matches(".*\\.(tsv|rnk|svg|png)")) {
          return found.get(0);
        }
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    throw new AssertionError(button + " saved no file");
  }

  /** Gives pages so many pixels across. */
  void resize(int width) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width < WIDTH));
  }

  /** Opens a report, and checks that it was drawn to its end and has no gap in a sentence. */
  void show(Path report) {
    open(report);
    assertThat(faults()).isEmpty();
    assertThat(texts("body.finished")).hasSize(1);
    assertThat(texts(".chart")).isNotEmpty();
    assertThat(texts(".chart:not([hidden] *, dialog *, :has(svg, canvas))")).isEmpty();
    assertThat(text("main").replace("null twin", ""))
        .doesNotContain("undefined", "NaN", "null", "Infinity", "[object");
  }

  /** Ends the processes that this started. */
  @Override
  public void close() {
    try {
      if (session.contains("/session/")) {
        send(HttpRequest.newBuilder(URI.create(session)).DELETE());
      }
    } finally {
      driver.descendants().forEach(ProcessHandle::destroy);
      driver.destroy();
    }
  }

  private void connect(Path chromium) throws IOException {
    List<String> flags = new ArrayList<>(FLAGS);
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox"); // without which Chromium refuses to run as root
    }
    Map<String, Object> wanted =
        Map.of(
            "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
            "goog:loggingPrefs", Map.of("browser", "WARNING", "performance", "ALL"));
    session = "http://127.0.0.1:" + port() + "/session";
    JsonNode started = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
    session += "/" + started.get("sessionId").asText();
  }

  private static String instance(String chart) {
    return "echarts.getInstanceByDom(document.querySelector('%s'))".formatted(chart);
  }

  private void devTools(String command, Map<String, ?> parameters) {
    post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  private String port() throws IOException {
    BufferedReader lines = driver.inputReader(UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver did not start");
  }

  /** The path of the first element that fits, which is brought clear of the navigation bar. */
  private String element(String selector) {
    String script =
        "const found = document.querySelector(arguments[0]);"
            + " (found.closest('select') ?? found).scrollIntoView({block: 'center'}); return found";
    JsonNode found = post("/execute/sync", Map.of("script", script, "args", List.of(selector)));
    return "/element/" + found.elements().next().asText();
  }

  private JsonNode post(String path, Map<String, ?> body) {
    String json = JSON.valueToTree(body).toString();
    return send(
        HttpRequest.newBuilder(URI.create(session + path))
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  private JsonNode send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          http.send(
              request.timeout(Duration.ofMinutes(3)).build(), HttpResponse.BodyHandlers.ofString());
      assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
      return parse(response.body()).get("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> Path.of(directory, program))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
