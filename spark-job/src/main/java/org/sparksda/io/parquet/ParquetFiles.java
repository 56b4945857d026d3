package org.sparksda.io.parquet;

import java.io.IOException;
import java.io.Serializable;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.sparksda.base.InputException;
import org.sparksda.io.HadoopPaths;
import org.sparksda.io.StoredFile;

/** Finds the files of a Parquet data set: one file, or a directory as Spark and Arrow write it. */
public final class ParquetFiles {
  private static final String SIGNATURE = "PAR1";
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  /** The digits of a UUID or of another hexadecimal identifier count nothing, and sort as text. */
  private static final Pattern IDENTIFIER_OR_COUNTER =
      Pattern.compile("\\p{XDigit}{8,}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|\\p{XDigit}{8,}|\\d+");

  /**
   * One file of the data set.
   *
   * @param partition the columns that its directories name, as in {@code chromosome=7}
   */
  public record PartFile(StoredFile file, Map<String, String> partition) implements Serializable {}

  private ParquetFiles() {}

  /** The files in the order of their names. None if the path is not Parquet, or is unreadable. */
  public static List<PartFile> at(String name, Configuration hadoop) {
    try {
      Path path = HadoopPaths.ofInput(name, hadoop);
      FileSystem system = HadoopPaths.fileSystem(path, hadoop);
      List<PartFile> parts = new ArrayList<>();
      FileStatus status = system.getFileStatus(path);
      if (status.isDirectory()) {
        TableFormats.checkPlain(name, system, status.getPath());
      }
      list(system, status, name, Map.of(), parts);
      boolean parquet = !parts.isEmpty() && parts.get(0).file.startsWith(SIGNATURE, hadoop);
      return parquet ? parts : List.of();
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | IllegalArgumentException notParquet) {
      return List.of();
    }
  }

  private static void list(
      FileSystem system,
      FileStatus status,
      String name,
      Map<String, String> partition,
      List<PartFile> parts)
      throws IOException {
    if (!status.isDirectory()) {
      if (status.getLen() > 0) { // not a marker file, and not a pipe
        parts.add(new PartFile(StoredFile.of(name, status), partition));
      }
      return;
    }
    FileStatus[] children = system.listStatus(status.getPath());
    if (Arrays.stream(children).anyMatch(FileStatus::isDirectory)) {
      TableFormats.checkNoRoot(name, system, status.getPath());
    }
    Arrays.sort(
        children, Comparator.comparing(ParquetFiles::sortKey).thenComparing(FileStatus::getPath));
    for (FileStatus child : children) {
      String childName = child.getPath().getName();
      int equals = child.isDirectory() ? childName.indexOf('=') : -1;
      boolean hidden = childName.startsWith(".") || childName.startsWith("_");
      if (equals > 0) {
        Map<String, String> deeper = new LinkedHashMap<>(partition);
        deeper.put(
            unescaped(childName.substring(0, equals)), unescaped(childName.substring(equals + 1)));
        list(system, child, inside(name, childName), deeper, parts);
      } else if (!hidden && !child.isDirectory()) {
        list(system, child, inside(name, childName), partition, parts);
      } else if (!hidden) {
        parts.add(
            new PartFile(
                StoredFile.of(inside(name, childName), child),
                partition)); // refused when it is opened
      }
    }
  }

  /**
   * A file's name with its counters padded, so that part-2 comes before part-10. A name that Spark
   * wrote is padded already, and keeps its order. So does a folder, which names a value.
   */
  private static String sortKey(FileStatus child) {
    String name = child.getPath().getName();
    if (child.isDirectory()) {
      return name;
    }
    return IDENTIFIER_OR_COUNTER
        .matcher(name)
        .replaceAll(found -> "0".repeat(Math.max(0, 8 - found.group().length())) + found.group());
  }

  private static String inside(String directory, String name) {
    return directory.endsWith("/") ? directory + name : directory + "/" + name;
  }

  private static String unescaped(String text) {
    return text.equals(NULL_PARTITION)
        ? ""
        : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
  }
}
