package org.sparksda.python;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.sparksda.cli.ScreenCall;
import org.sparksda.io.table.Table;
import org.sparksda.screen.Analysis;
import org.sparksda.study.HeldInputs;

/**
 * A call of {@code discover} or {@code screen}, as Python writes it in {@code request.json}.
 *
 * @param workingDirectory Python's, which may have changed since it started the JVM
 * @param keywords each a text, a boolean, or a list of such values
 * @param tables by the names that stand for them among the keywords, such as {@code <samples>}
 * @param cells the data, if they are an AnnData
 * @param categorical the columns whose numbers are labels by their pandas type
 */
record PythonRequest(
    String command,
    String workingDirectory,
    Map<String, JsonNode> keywords,
    Map<String, BinaryTable> tables,
    @Nullable BinaryCells cells,
    List<String> categorical) {

  private static final String DATA = "<data>";
  private static final Pattern URI = Pattern.compile("[A-Za-z][\\w+.-]+:/.*");

  Analysis analysis() {
    return Analysis.valueOf(command.toUpperCase(Locale.ROOT));
  }

  List<String> arguments(Configuration hadoop) {
    boolean local = "file".equals(FileSystem.getDefaultUri(hadoop).getScheme());
    return new Keywords(ScreenCall.options(analysis()), path -> local ? localPath(path) : path)
        .arguments(keywords, categorical);
  }

  /** {@code features} is the data, if they are a Spark DataFrame. */
  HeldInputs inputs(@Nullable Dataset<Row> features) {
    Map<String, Table> opened = new HashMap<>();
    tables.forEach((name, table) -> opened.put(name, table.asTable(name)));
    return new HeldInputs(opened, cells == null ? null : cells.asMatrix(DATA), features);
  }

  /** A path stays as it was typed if it can, since messages quote it. */
  private String localPath(String path) {
    if (path.startsWith("~/")) {
      return System.getProperty("user.home") + path.substring(1);
    }
    boolean named = path.isEmpty() || path.equals(DATA) || tables.containsKey(path);
    boolean relative = !named && !new File(path).isAbsolute() && !URI.matcher(path).matches();
    boolean moved = !workingDirectory.equals(System.getProperty("user.dir"));
    return relative && moved ? new File(workingDirectory, path).getPath() : path;
  }
}
