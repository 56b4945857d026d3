package org.sparksda.fuzz;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * One change to a file, whose bytes are held as the characters 0 to 255.
 *
 * @param place picks where, whatever the file's length
 * @param choice picks what is written there
 */
public record Mutation(Kind kind, int place, int choice) {
  private static final int HEAD = 400;
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final String MARKS = "\",;\t\n\r #!%-.0e\0\377{}[]=:$<>/\\";
  private static final List<String> NUMBERS =
      List.of(
          "0", "-1", "", "65536", "19999999", "2147483647", "4294967296", "1e99", "1e999", "NaN");

  /** Lengths that are zero, negative or vast: little-endian, big-endian and as varints. */
  private static final List<String> LENGTHS =
      List.of(
          "\0\0\0\0",
          "\377\377\377\377\377\377\377\377",
          "\377\377\377\177",
          "\0\0\0\040",
          "\177\377\377\377",
          "\040\0\0\0",
          "\376\377\377\377\007",
          "\376\377\377\177");

  /** The first four keep every other byte in its place, as a binary format needs to get far. */
  public enum Kind {
    FLIP_BIT,
    SET_BYTE,
    SET_LENGTH,
    COPY_BYTES,
    CUT_SHORT,
    DELETE,
    INSERT_MARK,
    SET_NUMBER,
    DELETE_LINE,
    REPEAT_LINE
  }

  public static Arbitrary<List<Mutation>> ofText() {
    return few(Arbitraries.of(Kind.class));
  }

  public static Arbitrary<List<Mutation>> ofBinary() {
    return few(Arbitraries.of(Kind.FLIP_BIT, Kind.SET_BYTE, Kind.SET_LENGTH, Kind.COPY_BYTES));
  }

  String applyTo(String file) {
    int at = position(file, place);
    int lineStart = file.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = file.indexOf('\n', at) < 0 ? file.length() : file.indexOf('\n', at) + 1;
    return switch (kind) {
      case FLIP_BIT -> overwrite(file, at, "" + (char) (file.charAt(at) ^ (1 << (choice % 8))));
      case SET_BYTE -> overwrite(file, at, "" + (char) (choice % 256));
      case SET_LENGTH -> overwrite(file, at, LENGTHS.get(choice % LENGTHS.size()));
      case COPY_BYTES -> {
        int from = position(file, choice);
        yield overwrite(file, at, file.substring(from, Math.min(from + 8, file.length())));
      }
      case CUT_SHORT -> file.substring(0, at);
      case DELETE -> replace(file, at, at + 1 + choice % 60, "");
      case INSERT_MARK -> replace(file, at, at, "" + MARKS.charAt(choice % MARKS.length()));
      case SET_NUMBER -> {
        Matcher number = NUMBER.matcher(file);
        String other = NUMBERS.get(choice % NUMBERS.size());
        yield number.find(at) ? replace(file, number.start(), number.end(), other) : file;
      }
      case DELETE_LINE -> replace(file, lineStart, lineEnd, "");
      case REPEAT_LINE -> replace(file, lineEnd, lineEnd, file.substring(lineStart, lineEnd));
    };
  }

  /** Never in a run of zeros, which is padding; a third of the time where the layout is decided. */
  private static int position(String file, int pick) {
    int[] used =
        IntStream.range(0, file.length())
            .filter(i -> i == 0 || file.charAt(i) != 0 || file.charAt(i - 1) != 0)
            .toArray();
    return used[pick / 3 % (pick % 3 == 0 ? Math.min(used.length, HEAD) : used.length)];
  }

  private static String overwrite(String file, int at, String bytes) {
    return replace(file, at, at + bytes.length(), bytes).substring(0, file.length());
  }

  private static String replace(String file, int from, int to, String bytes) {
    return file.substring(0, from) + bytes + file.substring(Math.min(to, file.length()));
  }

  private static Arbitrary<List<Mutation>> few(Arbitrary<Kind> kinds) {
    Arbitrary<Integer> any =
        Arbitraries.integers().between(0, 1 << 24).withDistribution(RandomDistribution.uniform());
    return Combinators.combine(kinds, any, any)
        .as(Mutation::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .withoutEdgeCases();
  }
}
