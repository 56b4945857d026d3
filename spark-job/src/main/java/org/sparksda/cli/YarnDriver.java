package org.sparksda.cli;

import java.io.IOException;
import org.apache.hadoop.yarn.api.ApplicationMasterProtocol;
import org.apache.hadoop.yarn.api.protocolrecords.FinishApplicationMasterRequest;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.ClientRMProxy;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.sparksda.job.Cluster;
import picocli.CommandLine.ExitCode;

/**
 * Reports a failure to YARN, from a driver that runs inside the application master. An exit status
 * means nothing there: YARN would run the driver again, and then blame a shutdown hook.
 */
final class YarnDriver {
  private YarnDriver() {}

  /**
   * Bad input ends the application, since a second attempt would refuse it too. Any other failure
   * is thrown, so that Spark reports it and YARN tries again as often as the site allows.
   */
  static void report(Failure failure) {
    // scripts/sda looks for this form in YARN's diagnostics.
    String diagnostics =
        "sda ended with status " + failure.status() + ": " + failure.message().replace('\n', ' ');
    IllegalStateException thrown = new IllegalStateException(diagnostics);
    if (failure.status() != ExitCode.USAGE) {
      throw thrown;
    }
    try {
      ClientRMProxy.createRMProxy(
              new YarnConfiguration(Cluster.hadoopConfiguration()), ApplicationMasterProtocol.class)
          .finishApplicationMaster(
              FinishApplicationMasterRequest.newInstance(
                  FinalApplicationStatus.FAILED, diagnostics, ""));
    } catch (IOException | YarnException e) {
      thrown.addSuppressed(e);
      throw thrown;
    }
  }
}
