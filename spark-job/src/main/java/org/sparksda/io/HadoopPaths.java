package org.sparksda.io;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;
import org.apache.hadoop.util.VersionInfo;
import org.sparksda.base.InputException;

/**
 * Finds the file and the file system behind a path that a user gave, and explains their failures.
 */
public final class HadoopPaths {
  /** The setting that lists the URIs of the files shipped with {@code --files}, between commas. */
  public static final String SHIPPED_FILES = "sda.shipped.files";

  /** Hadoop's module for each scheme. */
  private static final Map<String, String> CONNECTORS =
      Map.of(
          "s3a", "hadoop-aws",
          "abfs", "hadoop-azure",
          "abfss", "hadoop-azure",
          "wasb", "hadoop-azure",
          "wasbs", "hadoop-azure");

  private HadoopPaths() {}

  /** An input's path. A name that the default file system lacks may be that of a shipped file. */
  public static Path ofInput(String name, Configuration hadoop) throws IOException {
    Path path = new Path(name);
    for (String entry : hadoop.getTrimmedStrings(SHIPPED_FILES)) {
      if (entry.isEmpty()) {
        continue;
      }
      URI uri = URI.create(entry);
      String shippedAs = Objects.requireNonNullElse(uri.getFragment(), new Path(uri).getName());
      if (name.equals(shippedAs) && !fileSystem(path, hadoop).exists(path)) {
        // A driver on the cluster has a copy in its working directory, and a client has the
        // original.
        File copy = new File(name);
        return new Path(copy.exists() ? copy.toURI() : URI.create(entry.replaceFirst("#.*", "")));
      }
    }
    return path;
  }

  /** A path's file system. The local one keeps no checksum files, and obeys the umask. */
  public static FileSystem fileSystem(Path path, Configuration hadoop) throws IOException {
    try {
      FileSystem system = path.getFileSystem(hadoop);
      return system instanceof LocalFileSystem local
          ? new PlainLocalFileSystem(local, hadoop)
          : system;
    } catch (UnsupportedFileSystemException | NoClassDefFoundError e) {
      throw missingConnector(path, hadoop);
    } catch (RuntimeException e) {
      throw e.getCause() instanceof ClassNotFoundException ? missingConnector(path, hadoop) : e;
    }
  }

  /** The refusal for a failure that comes from permissions or credentials, if this is one. */
  public static Optional<InputException> accessDenied(String name, Throwable failure) {
    return ExceptionUtils.getThrowableList(failure).stream()
        .filter(e -> e instanceof AccessDeniedException || e instanceof AccessControlException)
        .findFirst()
        .map(
            denial ->
                InputException.of(
                    "Access to %s was denied. Check your permissions and credentials, on the"
                        + " executors too. The file system said: %s",
                    name, String.valueOf(denial.getMessage()).lines().findFirst().orElse("")));
  }

  private static InputException missingConnector(Path path, Configuration hadoop) {
    String scheme =
        Objects.requireNonNullElse(
            path.toUri().getScheme(), FileSystem.getDefaultUri(hadoop).getScheme());
    String module = CONNECTORS.get(scheme);
    String remedy;
    if (module != null) {
      String artifact = "org.apache.hadoop:" + module + ":" + VersionInfo.getVersion();
      remedy = "Add it, as in 'sda --packages " + artifact + " -- ...'.";
    } else if (scheme.equals("s3") || scheme.equals("s3n")) {
      remedy = "Write s3a:// instead.";
    } else if (scheme.equals("gs")) {
      remedy = "Add the shaded jar of com.google.cloud.bigdataoss:gcs-connector with --jars.";
    } else {
      remedy = "Check the path, or add the store's Hadoop connector with --packages or --jars.";
    }
    return InputException.of(
        "%s needs a connector for %s://, which Spark lacks. %s", path, scheme, remedy);
  }
}
