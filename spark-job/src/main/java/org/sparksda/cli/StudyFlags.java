package org.sparksda.cli;

import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.prepare.MethodKinds;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.PreparedData;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenPipeline;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.study.HeldInputs;
import org.sparksda.study.InputRequest;
import org.sparksda.study.ResolvedInput;
import org.sparksda.text.Notes;
import picocli.CommandLine.Mixin;

/** The options of every command that takes a user's study: its files, design, values and method. */
final class StudyFlags {
  @Mixin private InputOptions files = new InputOptions();
  @Mixin private DesignFlags design = new DesignFlags();
  @Mixin private ValueFlags values = new ValueFlags();
  @Mixin MethodFlags method = new MethodFlags();

  /** Checks the usage, without touching a file. */
  ScreenRequest request(
      Analysis analysis,
      String methodName,
      double alpha,
      VoteDiagnostics.@Nullable Request diagnostics) {
    ScreenOptions options =
        new ScreenOptions(
            analysis, methodName, alpha, method.seed, method.options(), values.options(analysis));
    return new ScreenRequest(
        design.request(analysis, files.hasSheet()),
        options,
        analysis == Analysis.DISCOVER,
        diagnostics);
  }

  /** Likewise. */
  InputRequest input(InputRequest.@Nullable Reader reader) {
    return files.request(
        design.matrix, values.missingSpellings(), method.options().blocking(), reader);
  }

  /** Reads one contrast's data on the driver, for several methods. It starts no Spark. */
  PreparedData prepare(MethodKinds kinds, Configuration hadoop) {
    ScreenRequest request =
        request(
            Analysis.SCREEN, Analysis.SCREEN.defaultMethod(), ScreenOptions.DEFAULT_ALPHA, null);
    Notes notes = new Notes();
    ResolvedInput input =
        new ResolvedInput(
            input(InputRequest.Reader.DRIVER), request, HeldInputs.NONE, hadoop, null, notes);
    return ScreenPipeline.prepare(request, input, kinds, notes);
  }
}
