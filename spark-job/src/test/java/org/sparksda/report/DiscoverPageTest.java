package org.sparksda.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparksda.output.TableCells;
import org.w3c.dom.Document;

/** One page of {@code discover}, part by part, against the files of its run. */
@ExtendWith(SharedBrowser.class)
class DiscoverPageTest {
  private static final String NAMES = "#features tbody td:first-child";
  private static final String SEARCH = "#features input";
  private static final List<String> HOSTILE = List.of("=1+1", "@SUM(A1)", "<i>&amp;", "-2+3");

  private static Browser browser;
  private static Workspace work;
  private static List<Map<String, String>> results;

  @BeforeAll
  static void run(Browser shared, @TempDir Path directory) throws IOException {
    browser = shared;
    work =
        new Workspace(directory)
            .withStudy(j -> j < HOSTILE.size() ? HOSTILE.get(j) : "f" + j, "<b>&");
    browser.show(work.run("discover" + Workspace.STUDY + " --group group --twins 20 --alpha 0.2"));
    results = work.records("out/results.tsv");
  }

  @AfterEach
  void nothingWentWrong() {
    browser.evaluate("document.querySelector('dialog').close()");
    browser.choose("#shown-features", "found");
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void itSpeaksOfTwinsAndLimmaAndSaysWhatTheMethodRestsOn() {
    assertThat(browser.text("h1")).startsWith(where(this::selected).size() + " of 120 tested");
    assertThat(browser.visibleText("header")).contains("rests on simulation", "over twins");
    assertThat(browser.visibleText("#mirror")).contains("null twin").doesNotContain("split");
    assertThat(browser.visibleText("#stability"))
        .contains("20 random draws")
        .doesNotContain("split");
    assertThat(browser.visibleText("main")).doesNotContain("ordinary t-test", "Lemma");
    assertThat(browser.texts("#features th")).contains("95% interval", "Adjusted effect");
  }

  @Test
  void besideLimmaCountsAndListsWhatOnlyOneFound() {
    List<String> ours = where(row -> selected(row) && !limmaFinds(row));
    int both = where(row -> selected(row) && limmaFinds(row)).size();

    assertThat(browser.texts("#beside-bar b")).startsWith("" + ours.size(), "" + both);
    browser.click("#beside-bar button");
    assertThat(browser.texts(NAMES)).map(TableCells::text).isEqualTo(ours);
    browser.click(NAMES + " button");
    assertThat(browser.visibleText("dialog")).contains("t-test misses");
  }

  @Test
  void theHistogramCountsEveryPValue() {
    int[] expected = new int[20];
    results.forEach(row -> expected[(int) (20 * number(row, "p_value"))]++);

    assertThat(numbers(browser.series("#p-values").at("/0/data"), 1))
        .containsExactly(Arrays.stream(expected).asDoubleStream().toArray());
  }

  @Test
  void aFeatureOpensByKeyboardWithItsValuesByGroupAndClosesAgain() throws IOException {
    browser.type(SEARCH, "f17");
    browser.press(NAMES + " button", Browser.ENTER);

    Map<String, String> row =
        results.stream().filter(one -> "f17".equals(one.get("feature"))).findFirst().orElseThrow();
    String low = String.format(Locale.ROOT, "%.3g to", number(row, "ci_low")).replace('-', '−');
    assertThat(browser.visibleText("dialog")).contains("f17", low, "This page holds such values");
    Map<String, String> input = work.records("data.tsv").get(17);
    for (int group = 0; group < 2; group++) {
      double[] expected =
          IntStream.iterate(group, i -> i < 24, i -> i + 2)
              .mapToDouble(i -> number(input, "<b>&" + i))
              .toArray();
      assertThat(numbers(browser.series("#feature-values").get(group).get("data"), 1))
          .containsExactly(expected, within(0.01));
    }

    browser.press("#close-feature", Browser.ESCAPE);
    assertThat(browser.texts("dialog[open]")).isEmpty();
    assertThat(browser.evaluate("document.activeElement.textContent").asText()).isEqualTo("f17");
  }

  @ParameterizedTest
  @CsvSource({"#volcano, effect, 0", "#effect-by-mean, mean, 0", "#effect-by-mean, effect, 1"})
  void aClickOnAMarkOpensItsFeature(String chart, String column, int axis) {
    Map<String, String> best = results.get(0);
    assertThat(browser.series(chart).at("/0/data/0/" + axis).asDouble())
        .isCloseTo(number(best, column), withinPercentage(1e-3));

    browser.clickMark(chart, 0, 0);

    assertThat(TableCells.text(browser.text("dialog[open] h2"))).isEqualTo(best.get("feature"));
    assertThat(browser.visibleText("dialog")).contains("on its own evidence");
  }

  @Test
  void theSamplesAreColouredByAnyColumnOfTheSheet() {
    assertThat(browser.texts("#colour-by option")).startsWith("group").contains("age", "site");
    assertThat(browser.series("#principal-components").findValuesAsText("name"))
        .contains("<b>&treated", "<b>&control");

    browser.click("#colour-by option:nth-child(3)");

    for (String chart : List.of("#principal-components", "#sample-levels")) {
      assertThat(browser.series(chart).findValuesAsText("name")).contains("20 to 25", "38 to 43");
    }
    assertThat(browser.series("#sample-correlations").at("/0/data")).hasSize(24 * 23);
    browser.click("#colour-by option:first-child");
  }

  @Test
  void theListIsSavedAsInTheResultsWithFormulasAsText() throws IOException {
    browser.choose("#shown-features", "all");
    Path saved = browser.download("#save-list", work.directory());

    List<Map<String, String>> list = work.records(work.directory().relativize(saved).toString());
    assertThat(list).map(row -> row.get("feature")).contains("'=1+1", "'@SUM(A1)", "'-2+3");
    assertThat(list).hasSameSizeAs(results);
    for (Map<String, String> row : list.subList(0, where(this::selected).size())) {
      Map<String, String> expected = results.get(list.indexOf(row));
      assertThat(row.get("feature")).isEqualTo(expected.get("feature"));
      for (String column : List.of("q_value", "effect", "ci_high", "p_value", "p_adjusted")) {
        assertThat(number(row, column)).isCloseTo(number(expected, column), withinPercentage(1e-3));
      }
    }
  }

  @Test
  void theNamesAreCopied() {
    browser.click("#copy-list");
    browser.press(SEARCH, Browser.CONTROL + "v");

    assertThat(browser.evaluate("document.querySelector('" + SEARCH + "').value").asText())
        .isEqualTo(String.join(" ", where(this::selected)));
  }

  @Test
  void theRankedFileScoresEveryTestedFeature() throws IOException {
    ToDoubleFunction<Map<String, String>> score =
        row -> -Math.signum(number(row, "effect")) * Math.log10(number(row, "p_value"));
    List<Map<String, String>> ranked =
        results.stream().sorted(Comparator.comparingDouble(score).reversed()).toList();

    List<String> lines = Files.readAllLines(browser.download("#save-ranks", work.directory()));

    assertThat(lines).hasSameSizeAs(ranked);
    for (int k = 0; k < lines.size(); k++) {
      String[] fields = lines.get(k).split("\t", -1);
      assertThat(fields[0]).isEqualTo(ranked.get(k).get("feature"));
      assertThat(Double.parseDouble(fields[1]))
          .isCloseTo(score.applyAsDouble(ranked.get(k)), within(1e-4));
    }
  }

  @Test
  void aChartIsSavedWithItsTitleAndLegendAsText() throws Exception {
    String buttons = "#principal-components .save button";
    Path svg = browser.download(buttons + ":first-child", work.directory());
    Path png = browser.download(buttons + ":last-child", work.directory());

    Document picture =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(picture.getDocumentElement().getTextContent())
        .contains("Principal components", "<b>&treated", "PC1");
    assertThat(picture.getElementsByTagName("b").getLength()).isZero();
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(3 * 720);
  }

  @Test
  void aSavedVolcanoSaysWhatItShowsAndNamesTheStrongestDiscovery() throws Exception {
    Path svg = browser.download("#volcano .save button:first-child", work.directory());
    Map<String, String> strongest =
        Collections.min(
            results.stream().filter(this::selected).toList(),
            Comparator.comparingDouble(row -> Double.parseDouble(row.get("p_value"))));

    Document picture =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(picture.getDocumentElement().getTextContent())
        .contains(where(this::selected).size() + " discoveries at a false discovery rate of 20%")
        .contains(strongest.get("feature").replaceFirst("^'", ""));
  }

  @Test
  void theMethodsParagraphGivesLimmasCount() {
    assertThat(browser.text("#methods-text"))
        .contains("procedure gave " + where(DiscoverPageTest::limmaFinds).size() + ", with");
  }

  @Test
  void itFitsAPhone() {
    browser.resize(360);
    try {
      browser.show(work.file("out/report.html"));
      browser.click(NAMES + " button");

      assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt()).isEqualTo(360);
      assertThat(browser.evaluate("document.querySelector('dialog').scrollWidth").asInt())
          .isBetween(300, 360);
    } finally {
      browser.resize(Browser.WIDTH);
      browser.show(work.file("out/report.html"));
    }
  }

  private List<String> where(Predicate<Map<String, String>> test) {
    return results.stream().filter(test).map(row -> row.get("feature")).toList();
  }

  private boolean selected(Map<String, String> row) {
    return "true".equals(row.get("selected"));
  }

  private static boolean limmaFinds(Map<String, String> row) {
    return number(row, "p_adjusted") <= 0.2;
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static double[] numbers(JsonNode points, int axis) {
    return IntStream.range(0, points.size())
        .mapToDouble(k -> points.get(k).get(axis).asDouble())
        .toArray();
  }
}
