package org.sparksda.job;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.Uninterrupted;
import org.sparksda.linalg.Matrix;

/**
 * Starts and stops the SparkContext of a command: the one that {@code spark-submit} asked for, or
 * else an embedded one on all cores.
 */
public final class Cluster implements AutoCloseable {

  private static final String MASTER = "spark.master";
  private static final String EXECUTOR_FLAGS = "spark.executor.extraJavaOptions";
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_MILLISECONDS = 100;

  private final String command;
  private final Consumer<String> warnings;
  private @Nullable CompletableFuture<JavaSparkContext> context;
  private boolean ready;

  /** Starts nothing yet. */
  public Cluster(String command, Consumer<String> warnings) {
    this.command = command;
    this.warnings = warnings;
  }

  /** Hadoop's settings as Spark would make them, without starting Spark. */
  public static Configuration hadoopConfiguration() {
    return HadoopSettings.of(System.getProperties(), System.getenv());
  }

  /** Whether this is {@code --deploy-mode cluster}, which Kubernetes runs as a client in a pod. */
  public static boolean hostsTheDriver() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"))
        || Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  /** Lets an embedded Spark start while the input is read. A real cluster waits for good input. */
  public void warmUp() {
    if (context == null && System.getProperty(MASTER, "local").startsWith("local")) {
      context = CompletableFuture.supplyAsync(this::start, task -> new Thread(task).start());
    }
  }

  /** Starts Spark without waiting for an executor. A driver on the cluster has only this one. */
  public JavaSparkContext startNow() {
    if (context == null) {
      context = CompletableFuture.supplyAsync(this::start, Runnable::run);
    }
    try {
      return context.join();
    } catch (CompletionException e) {
      throw new IllegalStateException("Spark could not start: " + e.getCause(), e);
    }
  }

  /** The running Spark. */
  public JavaSparkContext spark() {
    JavaSparkContext spark = startNow();
    if (!ready) {
      ready = true;
      warnIfSlow();
      awaitAnExecutor(spark);
    }
    return spark;
  }

  @Override
  public void close() {
    if (context != null) {
      CompletableFuture<JavaSparkContext> started = context;
      Uninterrupted.run(
          () ->
              started
                  .thenAccept(JavaSparkContext::stop)
                  .exceptionally(neverStarted -> null)
                  .join());
    }
  }

  /** Adds our settings to the site's and the user's, and replaces none that concerns the work. */
  public static SparkConf withOurSettings(SparkConf conf) {
    String flags = conf.get(EXECUTOR_FLAGS, "");
    conf.setIfMissing(MASTER, "local[*]")
        .set(EXECUTOR_FLAGS, (flags + " --add-modules=" + VECTOR_MODULE).strip())
        // One task uses one thread, BLAS included.
        .setIfMissing("spark.executorEnv.OPENBLAS_NUM_THREADS", "1")
        .setIfMissing("spark.executorEnv.MKL_NUM_THREADS", "1")
        // Java's serializer would hold on to the last hundred batches of rows in each stream.
        .setIfMissing("spark.serializer.objectStreamReset", "1")
        // Spark's own bar would draw over ours.
        .set("spark.ui.showConsoleProgress", "false");
    if (conf.get(MASTER).startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false")
          // A task that runs out of memory would end this JVM without a word.
          .setIfMissing("spark.executor.killOnFatalError.depth", "0");
    }
    return conf;
  }

  private JavaSparkContext start() {
    SparkConf conf = withOurSettings(new SparkConf());
    // Without --name, spark-submit names the application after its class or its jar.
    if (conf.get("spark.app.name", "").matches("|org\\.sparksda\\..*|.*\\.jar")) {
      conf.setAppName("sda " + command);
    }
    return new JavaSparkContext(
        hostsTheDriver() ? SparkContext.getOrCreate(conf) : new SparkContext(conf));
  }

  private void warnIfSlow() {
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()
        && !Matrix.backEnd().equals("JNIBLAS")) {
      warnings.accept(
          "This JVM has neither the vector module nor a tuned native BLAS, so it is slower. Give"
              + " spark-submit --driver-java-options --add-modules="
              + VECTOR_MODULE
              + ".");
    }
  }

  /** Under dynamic allocation only a job asks for executors, so there the run cannot wait first. */
  private void awaitAnExecutor(JavaSparkContext spark) {
    if (spark.isLocal()) {
      return;
    }
    boolean dynamic = spark.getConf().getBoolean("spark.dynamicAllocation.enabled", false);
    Thread watch = new Thread(() -> warnIfStarved(spark, dynamic), "sda-executor-watch");
    watch.setDaemon(true);
    watch.setUncaughtExceptionHandler((thread, sparkStoppedMeanwhile) -> {});
    watch.start();
    while (!dynamic && !hasAnExecutor(spark)) {
      pause();
      if (spark.sc().isStopped()) {
        throw new IllegalStateException("Spark stopped before it got an executor.");
      }
    }
  }

  /** Spark would wait for ever, and say why only in its log. */
  private void warnIfStarved(JavaSparkContext spark, boolean dynamic) {
    long polls = 0;
    while (!spark.sc().isStopped()) {
      boolean wanted = !dynamic || spark.statusTracker().getActiveJobIds().length > 0;
      polls = wanted && !hasAnExecutor(spark) ? polls + 1 : 0;
      if (polls == PATIENCE.toMillis() / POLL_MILLISECONDS) {
        warnings.accept(
            "Still waiting for an executor from "
                + spark.master()
                + ". Check that the cluster has free cores, and memory for --executor-memory.");
      }
      pause();
    }
  }

  /** The driver is listed as one. */
  private static boolean hasAnExecutor(JavaSparkContext spark) {
    return spark.sc().statusTracker().getExecutorInfos().length > 1;
  }

  private static void pause() {
    try {
      Thread.sleep(POLL_MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Stopped while waiting for an executor.");
    }
  }
}
