package org.sparksda.python;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.sparksda.base.InputException;
import org.sparksda.cli.Failure;
import org.sparksda.job.Cluster;
import org.sparksda.output.Version;

/** What the Python package asks of the jar apart from a run. */
public final class PythonSupport {
  private PythonSupport() {}

  public static String version() {
    return Version.current();
  }

  /** Those of the command line's embedded Spark. */
  public static SparkConf localSettings() {
    SparkConf conf = new SparkConf().setMaster("local[*]").setAppName("sparksda");
    return Cluster.withOurSettings(conf);
  }

  /** Whether the input is at fault. MLlib refuses a parameter's value without our own class. */
  public static boolean isRefusal(Throwable thrown) {
    return isOfMllib(thrown) || ExceptionUtils.indexOfType(thrown, InputException.class) >= 0;
  }

  /** The message that the command line would give. */
  public static String explain(Throwable thrown) {
    return isOfMllib(thrown)
        ? String.valueOf(thrown.getMessage())
        : Failure.of(thrown).message().replace("Add --verbose", "Give verbose=True");
  }

  private static boolean isOfMllib(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return thrown instanceof IllegalArgumentException
        && trace.length > 0
        && trace[0].getClassName().startsWith("org.apache.spark.ml.param.");
  }
}
