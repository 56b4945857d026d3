package org.sparksda.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PrincipalScoresTest {
  /** Two orthogonal columns are their own components, the longer one first. */
  private static final double[] EXPECTED = {-2, -2, 6, -2, -1, -1, 0, 2};

  /** The scores of those columns, by whichever class loader has loaded this. */
  public static final class Example implements Supplier<double[]> {
    @Override
    public double[] get() {
      Matrix centred = new Matrix(4, 2, new double[] {1, 1, 0, -2, -2, -2, 6, -2});
      return PrincipalScores.of(centred, 3).scores().values();
    }
  }

  @Test
  void orthogonalColumnsAreTheirOwnComponents() {
    assertThat(new Example().get()).containsExactly(EXPECTED, within(1e-12));
  }

  @Test
  void aProgramWithoutBreezeGetsTheSameScores() throws Exception {
    List<URL> others = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains("breeze")) {
        others.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(others.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Supplier<?> example =
          (Supplier<?>) loader.loadClass(Example.class.getName()).getConstructor().newInstance();

      assertThat(loader.getResource("breeze/linalg/eigSym.class")).isNull();
      assertThat((double[]) example.get()).containsExactly(EXPECTED, within(1e-12));
    }
  }
}
