#!/usr/bin/env bash
# The hot kernels' rates beside dgemm's, with and without a native BLAS. Argument: seconds for each.
for flags in "" "-Ddev.ludovic.netlib.blas.nativeLib=none -Ddev.ludovic.netlib.lapack.nativeLib=none"; do
  SDA_JAVA_OPTS="${SDA_JAVA_OPTS:-} $flags" run_java org.sparksda.twin.TwinBenchmark "${1:-1}"
done
