package org.sparksda.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparksda.output.ResultDirectory;

/**
 * {@code report.html}: one file with its style, scripts and data inside. Users' text enters only as
 * JSON, and the scripts put it on the page only as text.
 */
public final class HtmlPage {
  public static final String FILE = ResultDirectory.REPORT;

  /** What the data may take of 5 MB, beside the scripts. */
  static final int DATA_BYTES = 3_800_000;

  /** From the webjar that the pom names. */
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private static final List<String> SHARED_SCRIPTS =
      List.of(ECHARTS, "page.js", "save.js", "charts.js", "table.js", "methods.js");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final String body;
  private final List<String> scripts = new ArrayList<>(SHARED_SCRIPTS);
  private final Contents contents;

  private record Contents(Provenance run, Object result) {}

  /** {@code body} and {@code ownScripts} name resources; the scripts find {@code result}. */
  HtmlPage(String body, List<String> ownScripts, Provenance run, Object result) {
    this.body = body;
    scripts.addAll(ownScripts);
    contents = new Contents(run, result);
  }

  public void writeTo(ResultDirectory out) {
    out.write(FILE, this::write);
  }

  void write(OutputStream out) throws IOException {
    String frame = new String(resource("page.html"), UTF_8);
    Matcher slot = SLOT.matcher(frame);
    int written = 0;
    for (; slot.find(); written = slot.end()) {
      out.write(frame.substring(written, slot.start()).getBytes(UTF_8));
      switch (slot.group(1)) {
        case "style" -> out.write(resource("page.css"));
        case "body" -> out.write(resource(body));
        case "data" -> out.write(PageJson.of(contents));
        case "scripts" -> writeScripts(out);
        default -> throw new IllegalStateException("Nothing fills " + slot.group());
      }
    }
    out.write(frame.substring(written).getBytes(UTF_8));
  }

  private void writeScripts(OutputStream out) throws IOException {
    for (String script : scripts) {
      out.write("<script>\n".getBytes(UTF_8));
      out.write(resource(script));
      out.write("\n</script>\n".getBytes(UTF_8));
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks " + name + ". Build it again.");
      }
      return in.readAllBytes();
    }
  }
}
