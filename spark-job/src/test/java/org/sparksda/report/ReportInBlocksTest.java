package org.sparksda.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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

    assertThat(expected.at("/mirror/selected").asInt()).isGreaterThan(10);
    expected
        .fieldNames()
        .forEachRemaining(
            part -> {
              if (!part.equals("flipSign")) {
                assertThat(actual.get(part)).as(part).isEqualTo(expected.get(part));
              }
            });
    assertThat(work.table("truth-by-threshold.tsv")).isEqualTo(curves);
  }

  private static JsonNode dataOf(Path page) throws IOException {
    String html = Files.readString(page);
    return new ObjectMapper().readTree(html.substring(html.indexOf("{\"run\":"))).get("result");
  }
}
