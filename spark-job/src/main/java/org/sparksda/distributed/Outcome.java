package org.sparksda.distributed;

import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ScreenSummary;

/**
 * What a method made of the tested features.
 *
 * @param whole if it ran on features that were gathered on the driver
 * @param mirror if it ran in blocks
 */
record Outcome(
    JavaRDD<List<ResultRow>> rows,
    long discoveries,
    ScreenSummary.@Nullable Splits splits,
    Map<String, Object> settings,
    List<String> warnings,
    Screened.@Nullable Whole whole,
    @Nullable SpreadMirror mirror) {}
