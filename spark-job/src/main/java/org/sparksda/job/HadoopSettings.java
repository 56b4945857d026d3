package org.sparksda.job;

import java.util.Map;
import java.util.Properties;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.io.HadoopPaths;

/**
 * Builds Hadoop's configuration from the site's files, Spark's properties and the environment.
 * Spark has its own way, but that takes a running Spark. The executors are sent this one.
 */
final class HadoopSettings {
  private static final String PREFIX = "spark.hadoop.";
  private static final String ACCESS_KEY = "fs.s3a.access.key";
  private static final String PROVIDERS = "fs.s3a.aws.credentials.provider";

  private HadoopSettings() {}

  static Configuration of(Properties spark, Map<String, String> environment) {
    Configuration hadoop = new Configuration();
    for (String key : spark.stringPropertyNames()) {
      if (key.startsWith(PREFIX)) {
        hadoop.set(key.substring(PREFIX.length()), spark.getProperty(key));
      }
    }
    hadoop.setStrings(
        HadoopPaths.SHIPPED_FILES,
        spark.getProperty("spark.files", ""),
        spark.getProperty("spark.yarn.dist.files", ""));
    addAwsCredentials(hadoop, environment);
    return hadoop;
  }

  /** The executors lack the driver's environment, so its keys travel as settings. */
  private static void addAwsCredentials(Configuration hadoop, Map<String, String> environment) {
    String key = environment.getOrDefault("AWS_ACCESS_KEY_ID", "");
    String secret = environment.getOrDefault("AWS_SECRET_ACCESS_KEY", "");
    if (key.isEmpty() || secret.isEmpty() || !hadoop.get(ACCESS_KEY, "").isEmpty()) {
      return;
    }
    hadoop.set(ACCESS_KEY, key);
    hadoop.set("fs.s3a.secret.key", secret);
    String token = environment.getOrDefault("AWS_SESSION_TOKEN", "");
    if (!token.isEmpty()) {
      hadoop.set("fs.s3a.session.token", token);
    }
    String endpoint = environment.get("AWS_ENDPOINT_URL");
    if (endpoint != null) {
      hadoop.setIfUnset("fs.s3a.endpoint", endpoint);
    }
    String fromSettings =
        "org.apache.hadoop.fs.s3a."
            + (token.isEmpty()
                ? "SimpleAWSCredentialsProvider"
                : "TemporaryAWSCredentialsProvider");
    hadoop.set(
        PROVIDERS,
        hadoop
            .get(PROVIDERS, fromSettings)
            .replaceAll("[\\w.]+\\.EnvironmentVariableCredentialsProvider", fromSettings));
  }
}
