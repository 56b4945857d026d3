package org.sparksda.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportInBlocksTest {
  private static final String SCREEN =
      "screen --data ./data.tsv --samples ./sheet.tsv --group group --truth ./truth.tsv"
          + " --blocks chromosome --splits 5 --alpha 0.2 --overwrite --read-by ";

  @Test
  void theExecutorsGiveTheDriversPageButForLemmaOne(@TempDir Path directory) throws IOException {
    Workspace work = new Workspace(directory).withStudy();
    JsonNode expected = dataOf(work.run(SCREEN + "driver"));
    List<List<String>> curves = work.table("truth-by-threshold.tsv");

    JsonNode actual = dataOf(work.run(SCREEN + "executors"));

    ObjectNode charts = (ObjectNode) expected.findParent("flipSign");
    assertThat(charts.at("/mirror/selected").asInt()).isGreaterThan(10);
    charts.putNull("flipSign");
    assertThat(actual).isEqualTo(expected);
    assertThat(work.table("truth-by-threshold.tsv")).isEqualTo(curves);
  }

  @Test
  void theExecutorsGiveTheDriversPageOfSeveralContrasts(@TempDir Path directory)
      throws IOException {
    Workspace work = new Workspace(directory).withStudy();
    String discover =
        "discover"
            + Workspace.STUDY
            + " --group group,site --reference scontrol:x --alpha 0.3"
            + " --blocks chromosome --twins 6 --overwrite --read-by ";

    JsonNode expected = dataOf(work.run(discover + "driver"));

    assertThat(expected.at("/sharing/byCount/1").asInt()).isPositive();
    assertThat(dataOf(work.run(discover + "executors"))).isEqualTo(expected);
  }

  private static JsonNode dataOf(Path page) throws IOException {
    String html = Files.readString(page);
    return new ObjectMapper().readTree(html.substring(html.indexOf("{\"run\":"))).get("result");
  }
}
