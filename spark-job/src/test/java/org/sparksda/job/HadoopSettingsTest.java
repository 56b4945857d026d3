package org.sparksda.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;

class HadoopSettingsTest {
  private static final String PROVIDERS = "fs.s3a.aws.credentials.provider";

  private final Properties spark = new Properties();
  private final Map<String, String> environment =
      new HashMap<>(Map.of("AWS_ACCESS_KEY_ID", "dummy", "AWS_SECRET_ACCESS_KEY", "secret"));

  @Test
  void credentialsInTheEnvironmentBecomeSettings() {
    environment.put("AWS_SESSION_TOKEN", "token");
    spark.setProperty(
        "spark.hadoop." + PROVIDERS,
        "my.Own,com.amazonaws.auth.EnvironmentVariableCredentialsProvider");

    assertThat(HadoopSettings.of(spark, environment).getPropsWithPrefix("fs.s3a."))
        .containsEntry("access.key", "dummy")
        .containsEntry("secret.key", "secret")
        .containsEntry("session.token", "token")
        .containsEntry(
            "aws.credentials.provider",
            "my.Own,org.apache.hadoop.fs.s3a.TemporaryAWSCredentialsProvider");
  }

  @Test
  void keysThatAreSetStay() {
    spark.setProperty("spark.hadoop.fs.s3a.access.key", "mine");
    Configuration hadoop = HadoopSettings.of(spark, environment);

    assertThat(hadoop.get("fs.s3a.access.key")).isEqualTo("mine");
    assertThat(hadoop.get("fs.s3a.secret.key")).isNull();
    assertThat(hadoop.get(PROVIDERS)).isEqualTo(new Configuration().get(PROVIDERS));
  }
}
