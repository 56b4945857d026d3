package org.sparksda.linalg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Chooses the BLAS implementation, once in each JVM. netlib would take any native library, but the
 * untuned reference BLAS that Linux distributions install by default is slower than the Java one.
 */
final class Blas {
  private static final String NAMED_BY_USER = "dev.ludovic.netlib.blas.nativeLib";
  private static final Pattern TUNED =
      Pattern.compile("openblas|mkl|blis|atlas|flexiblas|armpl|nvpl|essl");

  static final BLAS LIBRARY = choose();

  private Blas() {}

  /** Whether these lines of a memory map show a BLAS that bears no tuned library's name. */
  static boolean showsReferenceBlas(List<String> memoryMap) {
    return memoryMap.stream()
        .anyMatch(line -> line.contains("/libblas.so") && !TUNED.matcher(line).find());
  }

  private static BLAS choose() {
    BLAS found = BLAS.getInstance();
    boolean named =
        System.getProperty(NAMED_BY_USER) != null
            || System.getProperty(NAMED_BY_USER + "Path") != null;
    return found instanceof NativeBLAS && !named && showsReferenceBlas(memoryMap())
        ? JavaBLAS.getInstance()
        : found;
  }

  private static List<String> memoryMap() {
    try {
      return Files.readAllLines(Path.of("/proc/self/maps"), ISO_8859_1);
    } catch (IOException notLinux) {
      return List.of();
    }
  }
}
