package org.sparksda.bench;

import java.util.Locale;
import java.util.regex.Pattern;
import org.sparksda.simulation.Performance;

/**
 * Prints the FDR and the power of {@code wsda} beside limma's in each setting, as a Markdown table.
 * The arguments are the number of replications, and a pattern for the settings' names.
 */
public final class LevelBenchmark {
  private static final int REPLICATIONS = 100;

  private LevelBenchmark() {}

  public static void main(String[] arguments) {
    int replications = arguments.length > 0 ? Integer.parseInt(arguments[0]) : REPLICATIONS;
    Pattern chosen = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    System.out.println("| setting | limma | `wsda` | no effects: limma | `wsda` |");
    System.out.println("|---|---|---|---|---|");
    for (LevelSetting setting : LevelSettings.all()) {
      if (chosen.matcher(setting.name()).find()) {
        System.out.printf(
            "| %s | %s | %s | %s | %s |%n",
            setting.name(),
            fdrAndPower(setting.run("limma", true, replications)),
            fdrAndPower(setting.run("wsda", true, replications)),
            fdr(setting.run("limma", false, replications)),
            fdr(setting.run("wsda", false, replications)));
      }
    }
  }

  private static String fdrAndPower(Performance performance) {
    return fdr(performance) + " / " + digits("%.2f", performance.power());
  }

  /** In bold if it passes α by more than two standard errors. */
  private static String fdr(Performance performance) {
    String text = digits("%.3f", performance.fdr()) + "±" + digits("%.3f", performance.fdrError());
    boolean passes = performance.fdr() > LevelSetting.ALPHA + 2 * performance.fdrError();
    return passes ? "**" + text + "**" : text;
  }

  private static String digits(String format, double share) {
    return String.format(Locale.ROOT, format, share).replaceFirst("^0", "");
  }
}
