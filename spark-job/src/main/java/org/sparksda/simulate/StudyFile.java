package org.sparksda.simulate;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.Encoding;
import org.sparksda.method.Findings;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.output.TableCells;

/** A study file. Every mistake in it is refused with its line, before any work starts. */
public final class StudyFile {
  private static final String SEED = "seed";
  private static final String REPLICATIONS = "replications";
  private static final String METHODS = "methods";
  private static final String SPLITS = "splits";
  private static final String TWINS = "twins";
  private static final String GRID = "grid";
  private static final String DEFAULT_ALPHA = "0.1";
  private static final int DEFAULT_REPLICATIONS = 100;
  private static final int LONGEST = 10_000_000;

  private final String file;
  private final Map<String, StudySetting> settings;
  private final MethodSet methodSet;
  private final List<Grid.Cell> cells;

  /** The file's name is for messages. */
  StudyFile(String file, String text) {
    this.file = file;
    StudySetting root = Hocon.parse(file, text);
    List<String> ownKeys = List.of(SEED, REPLICATIONS, METHODS, SPLITS, TWINS, GRID);
    settings = root.members(ownKeys, Grid.KEYS, "inside grid { ... }");
    methodSet = MethodSet.of(required(METHODS, "methods = [bh, rsda]"));
    cells = Grid.cells(required(GRID, "grid { n = 90, p = 500, size = [0.1, 0.2] }"), ownKeys);
  }

  public static StudyFile read(InputFile file) {
    StringBuilder text = new StringBuilder();
    try (Reader in = Encoding.text(file.open())) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        InputLimits.checkCount(
            file.name(), text.append((char) next).length(), LONGEST, "characters");
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
    return new StudyFile(file.name(), text.toString());
  }

  /** The study, with the file's seed and number of replications unless others are given. */
  public Experiment study(@Nullable Long otherSeed, @Nullable Integer otherReplications) {
    long ownSeed = whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 1);
    int ownReplications =
        (int) whole(REPLICATIONS, 1, Experiment.MOST_REPLICATIONS, DEFAULT_REPLICATIONS);
    long seed = otherSeed == null ? ownSeed : otherSeed;
    List<String> keys = keys();
    return new Experiment(
        seed,
        otherReplications == null ? ownReplications : otherReplications,
        methodSet.methods(),
        keys,
        fixed(keys),
        rows(keys, seed));
  }

  private List<Experiment.Row> rows(List<String> keys, long seed) {
    Map<String, String> shared = sharedOptions();
    Set<List<String>> seen = new HashSet<>();
    Map<MethodSpec, MethodSpec> specs = new HashMap<>();
    Set<List<Object>> checked = new HashSet<>();
    List<Experiment.Row> rows = new ArrayList<>();
    for (Grid.Cell cell : cells) {
      Map<String, String> given = cell.values();
      shared.forEach(given::putIfAbsent);
      Map<String, String> resolved = resolved(given);
      List<String> values =
          keys.stream().map(key -> resolved.getOrDefault(key, TableCells.NA)).toList();
      if (!seen.add(values)) {
        continue;
      }
      try {
        GeneratedScenario scenario = new GeneratedScenario(DataKey.scenario(given), seed);
        double alpha = StudyNumbers.real(Grid.ALPHA, given.getOrDefault(Grid.ALPHA, DEFAULT_ALPHA));
        Findings.checkAlpha(alpha);
        for (MethodSpec spec : methodSet.specs(given)) {
          if (checked.add(scenario.shapeWith(spec))) {
            scenario.check(spec);
          }
          MethodSpec kept = specs.computeIfAbsent(spec, first -> first);
          rows.add(new Experiment.Row(seen.size(), values, scenario, kept, alpha));
        }
      } catch (InputException e) {
        throw cell.locate(e);
      }
    }
    return rows;
  }

  private Map<String, String> sharedOptions() {
    Map<String, String> shared = new HashMap<>();
    for (MethodOption option : List.of(MethodOption.SPLITS, MethodOption.TWINS)) {
      StudySetting count = settings.get(Words.of(option));
      if (count != null) {
        count.read(text -> MethodOptions.none().with(option, text));
        shared.put(Words.of(option), count.text());
      }
    }
    return shared;
  }

  /** Those of any block, and always α. */
  private List<String> keys() {
    Set<String> keys = new LinkedHashSet<>();
    cells.forEach(cell -> keys.addAll(cell.settings().keySet()));
    keys.add(Grid.ALPHA);
    return List.copyOf(keys);
  }

  private Map<String, String> fixed(List<String> keys) {
    Map<String, String> fixed = new LinkedHashMap<>();
    cells.forEach(cell -> fixed.putAll(DataKey.allResolved(cell.values())));
    fixed.putAll(sharedOptions());
    fixed.keySet().removeAll(keys);
    return fixed;
  }

  /** A key that the cell's block leaves out has its default, unless that depends on the method. */
  private static Map<String, String> resolved(Map<String, String> given) {
    Map<String, String> resolved = DataKey.allResolved(given);
    resolved.put(Grid.ALPHA, DEFAULT_ALPHA);
    resolved.putAll(given);
    return resolved;
  }

  private long whole(String key, long least, long most, long byDefault) {
    StudySetting setting = settings.get(key);
    return setting == null
        ? byDefault
        : setting.read(text -> StudyNumbers.whole(key, text, least, most));
  }

  private StudySetting required(String key, String example) {
    StudySetting setting = settings.get(key);
    if (setting == null) {
      throw InputException.of("%s has no '%s'. Add a line such as '%s'.", file, key, example);
    }
    return setting;
  }
}
