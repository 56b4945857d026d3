package org.sparksda.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of page, as a reader meets it. No test may leave a script error or a request. */
@ExtendWith(SharedBrowser.class)
class PagesInChromiumTest {

  private static final String NAMES = "#features tbody td:first-child";
  private static final String SEARCH = "input[type=search]";
  private static final List<String> MARKUP =
      List.of(
          "<script>document.title='run'</script>",
          "</script>",
          "<!--<script>",
          "<img src=x onerror=alert(1)>",
          "{{data}} {a|b} &amp; $& \\ 基因");

  private static Browser browser;
  private Workspace work;

  @BeforeAll
  static void findBrowser(Browser shared) {
    browser = shared;
  }

  @BeforeEach
  void writeStudy(@TempDir Path directory) throws IOException {
    work = new Workspace(directory).withStudy();
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void theBrowserNoticesErrorsAndRequests() throws IOException {
    Files.writeString(work.file("other.js"), "");
    String page = "<script src='other.js'></script><script>noSuchFunction()</script>";

    browser.open(Files.writeString(work.file("faulty.html"), page));

    assertThat(String.join("\n", browser.faults()))
        .contains("noSuchFunction is not defined", "request for " + work.file("other.js").toUri());
  }

  /** R's {@code p.adjust(welch, "BH")} finds 265 of these probes. */
  @Test
  void screenAnswersFirstAndItsTableSearchesAndSorts() throws IOException {
    browser.show(
        work.run(
            "screen --data ../examples/leukemia/expression.csv.gz --group mol_biol --splits 5"
                + " --samples ../examples/leukemia/samples.csv --top-variance 0.1"));
    List<List<String>> found =
        work.table("results.tsv").stream().filter(row -> row.get(1).equals("true")).toList();
    List<String> bestFirst = found.stream().map(row -> row.get(0)).toList();
    List<String> byEffect =
        found.stream()
            .sorted(Comparator.comparingDouble(row -> Double.parseDouble(row.get(3))))
            .map(row -> row.get(0))
            .toList();

    assertThat(browser.text("h1")).startsWith(found.size() + " of 1,263 tested features show");
    assertThat(browser.texts(".tile b")).contains("265");
    assertThat(browser.text("#left-out")).contains("11,362", "Not among the most variable");
    assertThat(browser.text("#methods-text")).contains("each of 5 random splits", "seed 1");
    assertThat(browser.text("#command")).startsWith("scripts/sda screen --data ../examples/");
    assertThat(browser.texts(NAMES)).isEqualTo(bestFirst.subList(0, 12));
    browser.click("#features .pager button:last-child");
    assertThat(browser.texts(NAMES)).isEqualTo(bestFirst.subList(12, 24));
    browser.click("#features th:nth-child(3) button");
    assertThat(browser.texts(NAMES)).isEqualTo(byEffect.subList(0, 12));
    browser.click("#features th:nth-child(3) button");
    assertThat(browser.texts(NAMES)).startsWith(byEffect.get(found.size() - 1));
    browser.type(SEARCH, "1636_G");
    assertThat(browser.texts(NAMES)).containsExactly("1636_g_at");
    browser.type(SEARCH, "no such probe");
    assertThat(browser.texts(NAMES)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --group group --method bh --truth ./truth.tsv    | truth
          --group group --method knockoff                  | mirror
          --group group --method sda --truth ./truth.tsv   | mirror truth
          --group group --pair pair --method rsda-paper    | mirror stability
          --trait age --splits 4 --alpha 0.0001            | mirror stability
          --group group --covariates age --top-variance 1 --splits 3 | mirror stability
          """)
  void aPageHasTheSectionsThatItsMethodCanFill(String options, String sections) {
    browser.show(work.run("screen" + Workspace.STUDY + " " + options));

    assertThat(List.of("mirror", "truth", "stability"))
        .filteredOn(id -> browser.texts("#" + id + "[hidden]").isEmpty())
        .containsExactly(sections.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"screen --splits 3 --blocks Chromosome, #genome", "compare --methods bh, #by-alpha"})
  void markupInAUsersTextIsShownAsText(String command, String chart) throws IOException {
    work.withStudy(j -> MARKUP.get(j % MARKUP.size()) + j, "</script><i>");

    browser.show(work.run(command + Workspace.STUDY + " --group group --alpha 0.3"));

    assertThat(browser.text(".lead")).contains("</script><i>treated");
    for (String markup : MARKUP) {
      browser.type(SEARCH, markup);
      assertThat(browser.texts(NAMES)).anyMatch(name -> name.startsWith(markup));
    }
    browser.evaluate(
        "echarts.getInstanceByDom(document.querySelector('%s'))".formatted(chart)
            + ".dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0})");
    assertThat(browser.text(".tooltip")).containsAnyOf("</script><i>G", "at α = 0.3");
    assertThat(browser.texts("main script, main img, main i")).isEmpty();
    assertThat(browser.evaluate("document.title").asText()).endsWith("spark-sda");
  }

  @Test
  void aLargeResultInNamedBlocksIsThinnedAndSaysSo() throws IOException {
    byte[] page = new Synthetic(150_000, 6, 1, "").page(1);

    browser.show(Files.write(work.file("large.html"), page));

    assertThat(browser.texts("#genome:has(canvas)")).hasSize(1);
    assertThat(browser.text("main"))
        .contains(
            "The table holds the best", "a random sample of the rest", "too large for this page");
  }

  @Test
  void compareShowsTheOverlapAtTheChosenLevel() throws IOException {
    browser.show(
        work.run(
            "compare" + Workspace.STUDY + " --group group --methods bh,by,ress --alpha 0.1,0.3"));
    browser.click("#level option:last-child");

    List<List<String>> rows =
        work.table("discoveries.tsv").stream().filter(row -> row.get(1).equals("0.3")).toList();
    long byAll = rows.stream().filter(row -> row.get(2).equals("3")).count();
    long bhAndRess =
        rows.stream().filter(row -> row.get(3).equals("true") && row.get(5).equals("true")).count();
    assertThat(browser.text("[data-fill=agreement]"))
        .contains("Of the " + rows.size() + " features", "every method found " + byAll + ".");
    assertThat(browser.texts("#pairs tbody tr:first-child td").get(2)).startsWith(bhAndRess + " (");
    assertThat(browser.texts("#count-table td:nth-child(3)"))
        .isEqualTo(
            work.table("counts.tsv").stream()
                .filter(row -> row.get(1).equals("0.3"))
                .map(row -> row.get(2))
                .toList());
  }

  @Test
  void simulateHasAPanelForEachCombinationOfTheOtherKeys() throws IOException {
    Files.writeString(
        work.file("study.conf"),
        """
        replications = 4
        methods = [bh, ress]
        grid { n = 20, p = 30, structure = [ar, cs], rho = 0.5, size = [0.3, 0.6, 0.9], alpha = 0.2 }
        """);

    browser.show(work.run("simulate --study ./study.conf"));

    assertThat(browser.texts(".panel h3")).containsExactly("structure = ar", "structure = cs");
    List<List<String>> summary = work.table("summary.tsv");
    List<String> last = summary.get(summary.size() - 1);
    String drawn =
        "echarts.getInstanceByDom(document.querySelectorAll('.chart')[4]).getOption().series"
            + ".find(series => series.name === 'ress').data[2][1]";
    assertThat(browser.evaluate(drawn).asDouble())
        .as("the power")
        .isEqualTo(Double.parseDouble(last.get(last.size() - 5)));
    browser.click("#key option:first-child");
    assertThat(browser.texts(".panel h3")).hasSize(3).contains("size = 0.6");
    browser.type(SEARCH, "ress cs");
    assertThat(browser.texts("#rows tbody tr")).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"--signals 0 --alpha 0.1, 2", "'--signals 20 --alpha 0.1,0.2', 3"})
  void calibrateGivesEachVerdict(String options, int charts) throws IOException {
    browser.show(
        work.run("calibrate" + Workspace.STUDY + " --group group --methods bh,ress " + options));

    assertThat(browser.texts("td.holds, td.unclear, td.exceeds"))
        .map(verdict -> verdict.substring(2))
        .isEqualTo(work.summary().get("verdicts").findValuesAsText("verdict"));
    assertThat(browser.text("h1")).contains("bh", "ress");
    assertThat(browser.texts(".chart")).hasSize(charts);
  }
}
