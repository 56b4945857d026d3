package org.sparksda.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.samples.DesignRequest;

/** The input options as they were resolved, by name. What does not apply is null. */
final class Settings {
  private Settings() {}

  static Map<String, Object> of(
      InputRequest request,
      ReadOptions reading,
      @Nullable String nameColumn,
      DesignRequest design) {
    InputRequest.Sheet sheet = request.sheet();
    InputRequest.Known known = request.known();
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("data", request.data());
    settings.put("data-worksheet", reading.worksheet());
    settings.put("features", word(reading.features()));
    settings.put("header", Boolean.FALSE.equals(reading.header()) ? "no" : "yes");
    settings.put("decimal", word(reading.decimal()));
    settings.put("annotations", reading.annotations());
    settings.put("sample-names", request.parquet().sampleNames());
    settings.put("order-by", orNull(request.parquet().orderBy()));
    settings.put("samples", sheet == null ? null : sheet.file());
    settings.put("samples-worksheet", sheet == null ? null : sheet.worksheet());
    settings.put("sample-column", nameColumn);
    settings.put("group", design.group());
    settings.put("contrast", orNull(design.contrast()));
    settings.put("pair", design.pair());
    settings.put("covariates", orNull(design.covariates()));
    settings.put("categorical", orNull(design.categorical()));
    settings.put("trait", design.trait());
    settings.put("transform", word(request.transform()));
    settings.put("missing", word(request.missing()));
    settings.put(
        "top-variance", request.topVariance() == null ? null : request.topVariance().amount());
    for (KnownMatrices.Kind kind : KnownMatrices.Kind.values()) {
      settings.put(
          "known-" + word(kind), known != null && known.kind() == kind ? known.files() : null);
    }
    return Collections.unmodifiableMap(settings);
  }

  private static @Nullable String word(@Nullable Enum<?> constant) {
    return constant == null ? null : Words.of(constant);
  }

  private static @Nullable List<String> orNull(List<String> list) {
    return list.isEmpty() ? null : list;
  }
}
