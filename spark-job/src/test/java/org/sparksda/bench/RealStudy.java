package org.sparksda.bench;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.sparksda.base.Indices;
import org.sparksda.text.CommaList;
import org.sparksda.text.NumberStyle;

/**
 * A study's files, and what {@code real-studies.conf} says to compare in it.
 *
 * @param sheet each sample's cells, by column
 * @param values each feature's value in each sample, in the sheet's order
 * @param truth the features that are known to have an effect; there may be none
 */
record RealStudy(
    String name,
    Path data,
    Path samples,
    List<Map<String, String>> sheet,
    Map<String, double[]> values,
    Set<String> truth,
    Config spec) {

  private static final int LARGEST_PLANTED_GROUP = 20;
  private static final int SMALLEST_PLANTED_GROUP = 5;

  static RealStudy read(String name, Path data, Config specs) throws IOException {
    Path samples = data.resolveSibling("samples.csv");
    Path truth = data.resolveSibling("truth.txt");
    List<Map<String, String>> sheet = new ArrayList<>();
    Map<String, double[]> values = new LinkedHashMap<>();
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(samples)) {
      rows.forEach(row -> sheet.add(row.getFieldsAsMap()));
    }
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(new GZIPInputStream(Files.newInputStream(data)))) {
      for (NamedCsvRecord row : rows) {
        Map<String, String> cells = row.getFieldsAsMap();
        values.put(
            row.getField(0),
            sheet.stream()
                .mapToDouble(sample -> NumberStyle.PLAIN.parse(cells.get(nameOf(sample))))
                .toArray());
      }
    }
    Config spec =
        specs.hasPath(ConfigUtil.joinPath(name))
            ? specs.getConfig(ConfigUtil.joinPath(name))
            : guess(sheet);
    return new RealStudy(
        name,
        data,
        samples,
        sheet,
        values,
        Files.exists(truth) ? Set.copyOf(Files.readAllLines(truth)) : Set.of(),
        spec);
  }

  List<String> contrasts() {
    return spec.getStringList("contrasts");
  }

  /** The options of {@code discover} and {@code screen} for one of them. */
  List<String> options(String contrast) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--data",
                data.toString(),
                "--samples",
                samples.toString(),
                "--contrast",
                contrast));
    for (String option : List.of("group", "covariates", "categorical")) {
      if (spec.hasPath(option)) {
        options.addAll(List.of("--" + option, spec.getString(option)));
      }
    }
    sheet.stream()
        .filter(sample -> !isUsed(sample))
        .forEach(sample -> options.addAll(List.of("--exclude", nameOf(sample))));
    return options;
  }

  /** The places of the samples that random groups are drawn from. */
  int[] alike() {
    String label = CommaList.of(contrasts().get(0)).get(1);
    return Indices.where(
        sheet.size(),
        i -> isUsed(sheet.get(i)) && label.equals(sheet.get(i).get(spec.getString("group"))));
  }

  List<Integer> plantedGroupSizes() {
    int size = Math.min(LARGEST_PLANTED_GROUP, alike().length / 2);
    List<Integer> byDefault = size < SMALLEST_PLANTED_GROUP ? List.of() : List.of(size);
    return spec.hasPath("planted") ? spec.getIntList("planted") : byDefault;
  }

  int[] placesOf(List<String> names) {
    List<String> all = sheet.stream().map(RealStudy::nameOf).toList();
    return names.stream().mapToInt(all::indexOf).toArray();
  }

  private boolean isUsed(Map<String, String> sample) {
    return !spec.hasPath("only")
        || sample.entrySet().containsAll(spec.getObject("only").unwrapped().entrySet());
  }

  private static String nameOf(Map<String, String> sample) {
    return sample.values().iterator().next();
  }

  /** The two largest groups of the first column that has groups. */
  private static Config guess(List<Map<String, String>> sheet) {
    for (String column : sheet.get(0).keySet()) {
      Map<String, Long> sizes =
          sheet.stream()
              .collect(
                  Collectors.groupingBy(
                      row -> row.get(column), TreeMap::new, Collectors.counting()));
      if (sizes.size() > 1 && 3 * sizes.size() <= sheet.size()) {
        List<String> largest =
            sizes.keySet().stream()
                .sorted(Comparator.comparing(label -> -sizes.get(label)))
                .toList();
        return ConfigFactory.parseMap(
            Map.of(
                "group",
                column,
                "contrasts",
                List.of(CommaList.spell(List.of(largest.get(1), largest.get(0))))));
      }
    }
    throw new IllegalArgumentException(
        "No column holds groups. Add the study to real-studies.conf.");
  }
}
