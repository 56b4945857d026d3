package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Some outcomes on one subject, which is named by its identity. */
record ResultBatch(String subject, Map<ResultKey, List<ReplicationResult>> outcomes)
    implements Serializable {
  static ResultBatch empty(String subject) {
    return new ResultBatch(subject, new LinkedHashMap<>());
  }

  void add(ResultKey series, ReplicationResult outcome) {
    outcomes.computeIfAbsent(series, first -> new ArrayList<>()).add(outcome);
  }

  void addAll(ResultBatch other) {
    other.outcomes.forEach((series, more) -> more.forEach(outcome -> add(series, outcome)));
  }
}
