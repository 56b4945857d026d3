package org.sparksda.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/** A user's file at any Hadoop URI. Its first bytes say what it is; its extension never does. */
public final class InputFile {
  private static final int BUFFER = 1 << 16;
  private static final int SIGNATURE = 10;
  private static final int LAYERS_OF_COMPRESSION = 2;

  /** Formats that are not read, by their signatures, with what to do. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "\320\317\021\340", "an .xls or encrypted workbook. Save it as plain .xlsx or as CSV",
          "\211HDF", "an HDF5 file, which is read only as --data. If it is compressed, unpack it",
          "MuData (", "a MuData file. Write one modality as .h5ad",
          "PARE\025", "an encrypted Parquet file. Write it without encryption",
          "7z\274\257", "a 7-Zip archive. Unpack it",
          "X\n\0\0\0", "an R object. Export the matrix with write.csv",
          "RDX3\n", "an R workspace. Export the matrix with write.csv",
          "PAR1\025",
              "a Parquet file, which is read only as --data. If it is compressed, unpack it",
          "%PDF-", "a PDF document. Give the table as CSV");

  private final StoredFile file;
  private final FileSystem system;

  private InputFile(StoredFile file, FileSystem system) {
    this.file = file;
    this.system = system;
  }

  /** The file at a path or URI, which must exist and hold something. */
  public static InputFile at(String name, Configuration hadoop) {
    FileStatus status;
    FileSystem system;
    try {
      Path path = HadoopPaths.ofInput(name, hadoop);
      system = HadoopPaths.fileSystem(path, hadoop);
      status = system.getFileStatus(path);
    } catch (FileNotFoundException e) {
      throw InputException.of("%s does not exist. Check the path.", name);
    } catch (InputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw HadoopPaths.accessDenied(name, e)
          .orElseGet(
              () ->
                  InputException.of(
                      "%s cannot be opened: %s. Check the path.",
                      name, String.valueOf(e.getMessage())));
    }
    if (status.isDirectory()) {
      throw InputException.of(
          "%s is a directory. Give the file in it, or a folder of Parquet files or of one 10x matrix.",
          name);
    }
    if (status.getLen() == 0) {
      throw InputException.of("%s is empty, or is a pipe. Give a file that holds the table.", name);
    }
    return new InputFile(StoredFile.of(name, status), system);
  }

  /** The path as the user gave it. */
  public String name() {
    return file.name();
  }

  /** The content from its start, unpacked if it is compressed or is the one file of a zip. */
  public InputStream open() throws IOException {
    return unpacked(file, system.open(new Path(file.uri())));
  }

  /** The same, from a file that is open at its start. */
  public static InputStream unpacked(StoredFile file, FSDataInputStream stored) throws IOException {
    InputStream in = new BufferedInputStream(stored, BUFFER);
    try {
      if (signature(in).startsWith(ZipArchive.SIGNATURE)) {
        in = new BufferedInputStream(ZipArchive.content(file, stored), BUFFER);
      }
      boolean limited = false;
      for (int layer = 0; layer < LAYERS_OF_COMPRESSION; layer++) {
        Compression kind = Compression.of(signature(in)).orElse(null);
        if (kind == null) {
          break;
        }
        // Version 0.1.0 read gzip and bzip2 of any ratio, so such files must still be read.
        limited |= kind == Compression.XZ || kind == Compression.ZSTANDARD;
        in = kind.unpack(in);
        in = new BufferedInputStream(limited ? new ExpansionLimit(file, in) : in, BUFFER);
      }
      return in;
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Whether a file is compressed or zipped, so that it can only be read from its start. */
  public static boolean isPacked(StoredFile file, Configuration hadoop) {
    try (InputStream in = new BufferedInputStream(file.open(hadoop), SIGNATURE)) {
      String signature = signature(in);
      return signature.startsWith(ZipArchive.SIGNATURE) || Compression.of(signature).isPresent();
    } catch (IOException e) {
      throw unreadable(file.name(), e);
    }
  }

  /**
   * Whether the content is a zip archive, as a workbook is. Refuses the formats that are not read.
   */
  public boolean isZip() {
    try (InputStream in = open()) {
      String signature = signature(in);
      for (Map.Entry<String, String> format : FOREIGN.entrySet()) {
        if (signature.startsWith(format.getKey())) {
          throw InputException.of("%s is %s.", name(), format.getValue());
        }
      }
      return signature.startsWith(ZipArchive.SIGNATURE);
    } catch (IOException e) {
      throw unreadable(name(), e);
    }
  }

  /** The refusal for a failure while reading. */
  public static InputException unreadable(String file, IOException cause) {
    if (cause instanceof EOFException) {
      return InputException.of("%s is cut short. Copy or download it again.", file);
    }
    return HadoopPaths.accessDenied(file, cause)
        .orElseGet(
            () ->
                InputException.of(
                    "%s cannot be read: %s. Check that it is whole, and that you may read it.",
                    file, String.valueOf(cause.getMessage())));
  }

  /**
   * The refusal for a file that a format's library failed on. Such libraries report damage by any
   * kind of exception, and may trust a damaged length until the memory or the stack runs out.
   */
  public static InputException damaged(String file, String format, Throwable failure) {
    InputException own =
        HadoopPaths.accessDenied(file, failure)
            .orElse(ExceptionUtils.throwableOfType(failure, InputException.class));
    if (own != null) {
      return own;
    }
    Throwable cause = ExceptionUtils.getRootCause(failure);
    if (cause instanceof OutOfMemoryError) {
      return InputException.of(
          "%s cannot be read as %s in the memory that Java was given. If it is not damaged, give"
              + " more, with --driver-memory or on a cluster --executor-memory.",
          file, format);
    }
    return InputException.of(
        "%s cannot be read as %s%s. If it is cut short or damaged, copy it again.",
        file,
        format,
        cause.getMessage() == null ? "" : " (" + Notes.shown(cause.getMessage()) + ")");
  }

  private static String signature(InputStream in) throws IOException {
    in.mark(SIGNATURE);
    byte[] start = in.readNBytes(SIGNATURE);
    in.reset();
    return new String(start, ISO_8859_1);
  }
}
