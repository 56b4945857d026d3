package org.sparksda.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page of {@code discover} for each kind of design and of values. */
@ExtendWith(SharedBrowser.class)
class DesignPagesTest {
  private static final String DISCOVER = "discover --twins 12" + Workspace.STUDY + " ";
  private static final String NAMES = "#features tbody td:first-child";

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --group group --pair pair --covariates weight | each pair (pair), and the covariate weight | Grey lines join
          --group group --subject donor | same donor and condition were averaged, which left 12 | black line
          --group group,site --interaction streated:x,scontrol:x,streated:y,scontrol:y | 4 combinations of group and site. The effect tested was an interaction | scontrol:y
          --design-matrix ./matrix.csv --coefficient dose | the supplied design matrix | dose
          --trait age,weight | a slope on one trait at a time. We tested 2 contrasts: age; weight. | age
          --group group --subject cage | fall-back for a design with too few residual | streated
          """)
  void theMethodsAndAFeatureFollowTheDesign(String options, String methods, String feature)
      throws IOException {
    Files.write(
        work.file("matrix.csv"),
        Stream.concat(
                Stream.of("sample,one,dose"),
                IntStream.range(0, 24).mapToObj(i -> "s" + i + ",1," + (i + 1) % 2 * (2 + i % 3)))
            .toList());

    browser.show(work.run(DISCOVER + options));
    browser.click(NAMES + " button");

    boolean fellBack = options.contains("cage");
    assertThat(browser.text("#methods-text")).contains(methods);
    assertThat(browser.text("#methods-text").contains("rests on simulation")).isEqualTo(!fellBack);
    assertThat(browser.text(".lead").contains("that of limma’s test")).isEqualTo(fellBack);
    assertThat(browser.texts("#beside[hidden], #mirror[hidden]")).hasSize(fellBack ? 2 : 0);
    assertThat(browser.text("dialog figure")).contains(feature).doesNotContain("undefined", "NaN");
  }

  @Test
  void countsHaveVoomsTrendAndEachSamplesDepthAndHoles() throws IOException {
    Random random = new Random(1);
    long[] totals = new long[24];
    List<String> lines = new ArrayList<>();
    lines.add(
        "gene" + IntStream.range(0, 24).mapToObj(i -> "\ts" + i).collect(Collectors.joining()));
    for (int j = 0; j < 200; j++) {
      StringBuilder line = new StringBuilder("g" + j);
      for (int i = 0; i < totals.length; i++) {
        long count = Math.round(Math.exp(j / 25.0 + 0.3 * random.nextGaussian()));
        boolean hole = i == 2 && j % 20 == 0;
        totals[i] += hole ? 0 : count;
        line.append('\t').append(hole ? "NA" : count);
      }
      lines.add(line.toString());
    }
    Files.write(work.file("data.tsv"), lines);

    browser.show(work.run(DISCOVER + "--group group --transform voom"));

    assertThat(browser.text("#methods-text")).contains("filterByExpr", "as in voom", "not imputed");
    assertThat(browser.text("#left-out")).contains("With too few counts");
    assertThat(browser.series("#voom").at("/0/data")).hasSize(work.summary().get("tested").asInt());
    assertThat(browser.series("#sample-depths").at("/0/data/1/1").asLong()).isEqualTo(totals[2]);
    assertThat(browser.series("#sample-missing").at("/0/data/1/1").asDouble()).isEqualTo(0.05);
  }

  @Test
  void severalContrastsHaveAnOverviewAndEachItsOwnPart() throws IOException {
    browser.show(work.run(DISCOVER + "--group group,site --reference scontrol:x --alpha 0.3"));

    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (Map<String, String> row : work.records("out/results.tsv")) {
      List<String> list = lists.computeIfAbsent(row.get("contrast"), unused -> new ArrayList<>());
      if ("true".equals(row.get("selected"))) {
        list.add(row.get("feature"));
      }
    }
    List<String> shared = new ArrayList<>();
    for (List<String> a : lists.values()) {
      lists.values().forEach(b -> shared.add("" + a.stream().filter(b::contains).count()));
    }
    long byAny = lists.values().stream().flatMap(List::stream).distinct().count();
    assertThat(browser.texts("#contrast-table button")).containsExactlyElementsOf(lists.keySet());
    assertThat(browser.texts("#shared-pairs tbody td")).isEqualTo(shared);
    assertThat(browser.text("[data-fill=shared-counts]")).contains("found " + byAny + " features");

    browser.press("#contrast-table tr:last-child button", Browser.ENTER);

    String name = List.copyOf(lists.keySet()).get(2);
    List<String> list = lists.get(name);
    assertThat(browser.text("#contrast h2")).startsWith(name + ": " + list.size() + " disc");
    assertThat(browser.texts(NAMES)).isNotEmpty().isEqualTo(list.stream().limit(12).toList());
  }

  @Test
  void aThousandContrastsAndManySamplesAreThinnedAndThePageSaysSo() throws IOException {
    byte[] page = new Synthetic(20_000, 600, 1_100, "").page(1);

    browser.show(Files.write(work.file("many.html"), page));

    assertThat(page.length).isLessThan(5_000_000);
    assertThat(browser.visibleText("main"))
        .contains("holds the 1,000 with the most", "only the 20 with", "500 of 600 samples")
        .doesNotContain("results.tsv", "scripts/sda");
    assertThat(browser.text("#sample-findings")).contains(Synthetic.FINDING);
    assertThat(browser.series("#principal-components").at("/1/data")).hasSize(1);
    assertThat(browser.text("#principal-components")).contains("row 599");

    browser.choose("#chosen-contrast", "500");
    browser.click(NAMES + " button");
    assertThat(browser.visibleText("#effects")).contains("p-values").doesNotContain("Volcano");
    assertThat(browser.visibleText("dialog")).contains("this is not among them");
  }
}
