package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Results on one scenario, named by its identity, as a task returns them and a file keeps them. */
record ResultBatch(String scenario, Map<Key, List<ReplicationResult>> results)
    implements Serializable {
  /** A method, by its {@link MethodSpec#identity}, at one α. */
  record Key(String method, double alpha) implements Serializable {}

  static ResultBatch empty(String scenario) {
    return new ResultBatch(scenario, new LinkedHashMap<>());
  }

  void add(Key key, ReplicationResult result) {
    results.computeIfAbsent(key, first -> new ArrayList<>()).add(result);
  }

  void addAll(ResultBatch other) {
    other.results.forEach((key, more) -> more.forEach(result -> add(key, result)));
  }
}
