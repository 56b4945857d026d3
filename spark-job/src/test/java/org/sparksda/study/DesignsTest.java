package org.sparksda.study;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sparksda.cli.Studies.CLEAN;
import static org.sparksda.cli.Studies.INPUTS;
import static org.sparksda.cli.Studies.SHEET;
import static org.sparksda.cli.Studies.compare;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.read;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.screen.PreparedData;

class DesignsTest {
  private static final Path GOLDEN = Path.of("../common/src/test/resources/golden");

  private static final String DATA =
      """
      gene,s1,s2,s3,s4,s5,s6,s7,s8,s9,s10,s11,s12
      g,1.5,2.1,3.7,4.2,0.4,2.2,3.1,2.9,6.3,5.0,2.8,3.3
      h,0.2,-1.1,0.7,0.1,0.9,-0.3,0.5,0.4,-0.8,1.2,0.6,-0.2
      """;

  private static final String SHEET_TEXT =
      """
      sample,group,subject,site,batch,dose,ward,kind
      s1,a,p1,x,1,0.5,n,u
      s2,a,p2,y,2,1.5,n,u
      s3,a,p3,x,3,2.0,n,u
      s4,a,p4,y,1,4.5,n,v
      s5,a,p5,x,2,0.1,n,v
      s6,a,p6,y,3,1.0,n,v
      s7,b,p2,x,1,3.0,s,w
      s8,b,p1,y,2,2.5,s,w
      s9,b,p3,x,3,6.0,s,w
      s10,b,p4,y,1,5.5,s,w
      s11,b,p6,x,2,1.2,s,NA
      s12,b,p5,x,3,3.5,s,w
      """;

  @TempDir Path folder;

  /** R: coef(summary(lm(x ~ group + age)))["group", ], and t.test for Welch's. */
  @Test
  void agreesWithR() {
    List<String> values = read(GOLDEN.resolve("x.csv")).lines().toList();
    List<String> samples = read(GOLDEN.resolve("samples.csv")).lines().toList();
    Path data =
        write(
            folder.resolve("data"),
            IntStream.range(0, values.size())
                .mapToObj(i -> samples.get(i) + "," + values.get(i))
                .collect(joining("\n")));
    PreparedData adjusted = load("--data", data, "--group", "group", "--covariates", "age");
    assertThat(adjusted.features().effects()).containsExactly(golden(4), within(1e-9));
    assertThat(adjusted.features().pValues()).containsExactly(golden(5), within(1e-9));
    PreparedData welch = load("--data", data, "--group", "group", "--annotations", "age");
    assertThat(welch.features().pValues()).containsExactly(golden(3), within(1e-9));
  }

  /** R: lm(g ~ group + site + factor(batch)), lm(g ~ dose + group) and lm(g ~ group + subject). */
  @ParameterizedTest
  @CsvSource({
    "'--group group --covariates site,batch --categorical batch', 1.69375000000, 0.05257624971",
    "--trait dose --covariates group, 0.75614085313, 0.00009429661",
    "--group group --pair subject, 1.55000000000, 0.01129757466"
  })
  void effectsAgreeWithR(String options, double effect, double pValue) {
    PreparedData study = design(SHEET_TEXT, options);
    assertThat(study.features().effects()[0]).isCloseTo(effect, within(1e-9));
    assertThat(study.features().pValues()[0]).isCloseTo(pValue, within(1e-9));
  }

  @Test
  void samplesThatLackAValueAreLeftOutByName() {
    PreparedData study =
        design(
            SHEET_TEXT.replace("s2,a,p2,y", "s2,a,p2,NA").replace("s9,b", "s9,"),
            "--group group --covariates site");
    assertThat(study.samples()).isEqualTo(10);
    assertThat(warnings(study)).contains("value for site: s2", "value for group: s9");
    PreparedData two = design(SHEET_TEXT, "--group kind --contrast u,w");
    assertThat(two.comparison()).isEqualTo("u (3 samples) minus w (5 samples)");
    assertThat(warnings(two)).contains("other groups: s4, s5, s6");
  }

  @Test
  void brokenPairs() {
    PreparedData study =
        design(SHEET_TEXT.replace("s8,b,p1", "s8,b,p9"), "--group group --pair subject");
    assertThat(study.comparison()).isEqualTo("b minus a, within 5 pairs by subject");
    assertThat(warnings(study)).contains("p1 (s1), p9 (s8)");
    assertThat(
            refusal(
                () ->
                    design(
                        SHEET_TEXT.replace("s2,a,p2", "s2,a,p1"), "--group group --pair subject")))
        .contains("pair p1 has two samples in the group a (s1, s2)");
  }

  @Test
  void doubtfulCovariatesGetAWarning() {
    assertThat(warnings(design(SHEET_TEXT, "--group group --covariates batch")))
        .contains("--categorical batch");
    List<String> lines =
        read(SHEET).lines().sorted(Comparator.comparing(line -> line.substring(5))).toList();
    String subjects =
        IntStream.range(0, 36)
            .mapToObj(i -> lines.get(i) + ",p" + i % 18 + "\n")
            .collect(joining("", "sample,group,subject\n", ""));
    assertThat(
            warnings(
                compare(
                    CLEAN, write(folder.resolve("sheet"), subjects), "--covariates", "subject")))
        .contains("18 levels", "--pair");
    Path crowded =
        write(
            folder.resolve("data"),
            "f1,a,b,group\n1.5,3,7,x\n2.5,4,1,x\n0.5,9,2,x\n1.1,2,4,x\n2.7,5,5,x\n3.5,1,8,y\n2.2,6,3,y\n4.5,8,9,y\n3.1,7,13,y\n5.3,12,2,y\n");
    assertThat(warnings(load("--data", crowded, "--group", "group", "--covariates", "a,b")))
        .contains("A third of the samples is too few");
  }

  @ParameterizedTest
  @CsvSource({
    "'--group group --covariates site,ward', the covariate ward is confounded with group",
    "--group group --covariates kind, the covariate kind is confounded with group",
    "--group group --pair site, has two samples in the group a",
    "--group grp, 'no column grp for --group. Choose one of: sample, group'",
    "--group kind, 'has 3 groups: u (3), v (3), w (5)'",
    "'--group group --contrast a,c', has no group c",
    "'--group group --contrast a,a', two different groups",
    "--trait site, does not hold numbers",
    "--trait dose --group group, cannot go with",
    "--group group --pair subject --covariates dose, cannot go with",
    "--group group --covariates group, named twice",
    "--missing drop, '--group or --trait: sample, group, subject'",
    "--group group --top-variance 2.5, whole number",
    "--group group --transform log2, 'feature h, sample s2: --transform log2 cannot take -1.1'"
  })
  void refusals(String options, String cause) {
    assertThat(refusal(() -> design(SHEET_TEXT, options))).contains(cause);
  }

  @Test
  void aTypingErrorDoesNotTurnANumberIntoLabels() {
    assertThat(
            refusal(
                () -> design(SHEET_TEXT.replace("4.5", "4.S"), "--group group --covariates dose")))
        .contains("column dose, sample s4: \"4.S\"");
  }

  @Test
  void missingValues() {
    Path holes = INPUTS.resolve("different/holes-and-constant.csv");
    assertThat(refusal(() -> compare(holes, SHEET, "--missing", "refuse")))
        .contains("1382_at", "03002");
    PreparedData study = compare(holes, SHEET, "--missing", "impute");
    assertThat(study.dataset().features()).isEqualTo(119);
    assertThat(study.dataset().values().get(2, 3)).as("left to each part of a split").isNaN();
    assertThat(warnings(study)).contains("4 missing values in 4 features");
    assertThat(study.features().pValues()[3])
        .isEqualTo(compare(holes, SHEET).features().pValues()[3]);
  }

  @Test
  void aHoleInASampleThatIsLeftOutDoesNotCount() {
    Path sheet =
        write(folder.resolve("sheet"), read(SHEET).replace("03002,BCR/ABL", "03002,other"));
    Path holes = INPUTS.resolve("different/holes-and-constant.csv");
    assertThat(compare(holes, sheet, "--contrast", "BCR/ABL,NEG").features().status(3))
        .isEqualTo(FeatureStatus.TESTED);
  }

  @Test
  void hints() {
    Path sheet = write(folder.resolve("sheet"), SHEET_TEXT);
    Path perfect = write(folder.resolve("data"), DATA + "k,0,0,0,0,0,0,1,1,1,1,1,1\n");
    assertThat(warnings(compare(perfect, sheet))).containsPattern("separates the groups.*: k\\.");
    Path intensities =
        write(
            folder.resolve("data"),
            """
            gene,s1,s2,s3,s4,s5,s6,s7,s8,s9,s10,s11,s12
            g,15.5,21.1,37.7,42.2,24.4,22.2,31.1,29.9,63.3,50.0,28.8,33.3
            h,820.4,1110.2,770.9,610.1,990.3,1330.6,550.5,940.8,880.7,1220.1,660.2,720.3
            k,41e3,52e3,38e3,71e3,45e3,33e3,59e3,48e3,92e3,36e3,55e3,61e3
            """);
    assertThat(warnings(compare(intensities, sheet))).contains("--transform log2");
    assertThat(warnings(compare(CLEAN, SHEET, "--transform", "log2")))
        .contains("logarithms already");
  }

  private PreparedData design(String sheet, String options) {
    Stream<Object> files =
        Stream.of(
            "--data", write(folder.resolve("data"), DATA),
            "--samples", write(folder.resolve("sheet"), sheet));
    return load(Stream.concat(files, Arrays.stream(options.split(" "))).toArray());
  }

  private static double[] golden(int column) {
    return read(GOLDEN.resolve("t-tests.csv"))
        .lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }
}
