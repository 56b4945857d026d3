package org.sparksda.distributed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.sparksda.store.FeatureRow;

/**
 * A small study of correlated counts, with all that makes rows awkward: holes, constant features,
 * copies, repeated names, and chromosomes that interleave.
 */
final class Counts {

  private static final int FEATURES = 600;
  private static final int SAMPLES = 30;

  final List<String> samples = IntStream.range(0, SAMPLES).mapToObj(i -> "s" + i).toList();
  final List<FeatureRow> rows = new ArrayList<>();
  final Path data;
  final Path sheet;

  Counts(Path directory) throws IOException {
    Random random = new Random(5);
    double[] noise = new double[SAMPLES];
    for (int j = 0; j < FEATURES; j++) {
      double[] values = new double[SAMPLES];
      for (int i = 0; i < SAMPLES; i++) {
        noise[i] = 0.6 * noise[i] + 0.4 * random.nextGaussian();
        double effect = j % 7 == 0 && i % 2 == 1 ? 0.9 : 0;
        values[i] = j % 97 == 5 ? 0 : Math.rint((40 + i) * Math.exp(noise[i] + effect));
      }
      if (j % 41 == 3) {
        values[j % SAMPLES] = Double.NaN;
      }
      rows.add(
          new FeatureRow(
              3L * j,
              "g" + j % 585,
              List.of("chr" + (j / 25) % 5),
              j % 100 == 99 ? rows.get(j - 71).values() : values));
    }
    data = Files.write(directory.resolve("counts.tsv"), lines());
    List<String> design = new ArrayList<>(List.of("sample,group,pair,age,dose"));
    for (int i = 0; i < SAMPLES; i++) {
      int age = 20 + random.nextInt(50);
      design.add("s" + i + ",g" + i % 2 + ",p" + i / 2 + "," + age + "," + (i % 2 * 50 + i));
    }
    sheet = Files.write(directory.resolve("samples.csv"), design);
  }

  /** Under Kryo, anything that does not travel in a parcel fails. */
  static SparkConf kryo() {
    return new SparkConf()
        .setMaster("local[1]")
        .setAppName("test")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.ui.enabled", "false")
        .set("spark.log.level", "OFF")
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("feature\tchromosome\t" + String.join("\t", samples));
    for (FeatureRow row : rows) {
      String values =
          Arrays.stream(row.values())
              .mapToObj(value -> Double.isNaN(value) ? "NA" : Long.toString((long) value))
              .collect(Collectors.joining("\t"));
      lines.add(row.name() + "\t" + row.annotations().get(0) + "\t" + values);
    }
    return lines;
  }
}
