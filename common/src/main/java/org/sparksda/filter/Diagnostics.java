package org.sparksda.filter;

/** Two checks on a run of SDA, feature by feature. The first is of its overlap-argmax split. */
public record Diagnostics(FlipSign flipSign, Stability stability) {
  public static Diagnostics of(Vote vote, FlipSign ofBestSplit) {
    return new Diagnostics(ofBestSplit, Stability.of(vote));
  }
}
