package org.sparksda.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.MethodOption;

/** A study's cells: in each block every list is crossed with every other, and blocks are joined. */
final class Grid {
  static final String ALPHA = "alpha";
  static final List<String> KEYS =
      Stream.of(Words.ofAll(DataKey.values()), List.of(ALPHA), Words.ofAll(MethodOption.values()))
          .flatMap(List::stream)
          .toList();

  private static final int MOST_CELLS = 200_000;

  /** One value for each key of a block, in the order of the file. */
  record Cell(StudySetting block, Map<String, StudySetting> settings) {
    Map<String, String> values() {
      Map<String, String> values = new LinkedHashMap<>();
      settings.forEach((key, setting) -> values.put(key, setting.text()));
      return values;
    }

    /** A refusal names the key at fault first, so it is placed on that key's line. */
    InputException locate(InputException refusal) {
      String message = String.valueOf(refusal.getMessage());
      Optional<String> key =
          Arrays.stream(message.split("[ ,.]", 3))
              .limit(2)
              .map(word -> word.replace("--", ""))
              .filter(settings::containsKey)
              .findFirst();
      return key.map(settings::get).orElse(block).refusal("%s", message);
    }
  }

  private Grid() {}

  static List<Cell> cells(StudySetting grid, List<String> outerKeys) {
    List<Cell> cells = new ArrayList<>();
    for (StudySetting block : grid.each()) {
      cells.addAll(cross(block, outerKeys, MOST_CELLS - cells.size()));
    }
    return cells;
  }

  /** The last key varies fastest. */
  private static List<Cell> cross(StudySetting block, List<String> outerKeys, int room) {
    List<Map<String, StudySetting>> cells = List.of(Map.of());
    for (StudySetting key : block.members(KEYS, outerKeys, "outside the grid").values()) {
      List<StudySetting> values = key.each();
      if ((long) cells.size() * values.size() > room) {
        throw block.refusal(
            "The grid has more than %,d cells, which is the limit. Cut it into several studies.",
            MOST_CELLS);
      }
      List<Map<String, StudySetting>> crossed = new ArrayList<>();
      for (Map<String, StudySetting> cell : cells) {
        for (StudySetting value : values) {
          Map<String, StudySetting> longer = new LinkedHashMap<>(cell);
          longer.put(key.key(), value);
          crossed.add(longer);
        }
      }
      cells = crossed;
    }
    return cells.stream().map(settings -> new Cell(block, settings)).toList();
  }
}
