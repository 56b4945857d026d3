package org.sparksda.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Pairs names with candidates one to one: exactly first, and then by ever looser spellings. Names
 * that one spelling cannot tell apart stay unpaired, and are listed as ambiguous.
 */
public final class NameMatch {
  /** Of reads, an array's scan, or a mass spectrometer's run. */
  static final String EXTENSIONS =
      "bam|sam|cram|fastq|fq|cel|raw|mzml|mzxml|mzdata|d|wiff2?|dia|htrms|cdf|mgf";

  private static final Pattern FILE_ENDING =
      Pattern.compile(
          "(?i)([._]?aligned.*|[._]sorted)?(\\.(" + EXTENSIONS + ")){1,2}(\\.gz)?[/\\\\]?$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern PREFIX_FROM_R = Pattern.compile("^x(?=[\\d.])");

  /** The zeros of 01005 and of 1005.0, which come and go when a name is taken for a number. */
  private static final Pattern PADDING_ZEROS = Pattern.compile("^0*(\\d+)\\.0$|^0+(?=\\d)");

  private static final List<UnaryOperator<String>> SPELLINGS =
      List.of(
          name -> name,
          NameMatch::folded,
          NameMatch::asInR,
          name -> asInR(stem(name)),
          name -> PADDING_ZEROS.matcher(asInR(stem(name))).replaceAll("$1"));

  private final List<String> names;
  private final List<String> candidates;
  private final int[] partners;
  private final boolean[] taken;
  private final boolean[] unclear;
  private final List<Ambiguity> ambiguities = new ArrayList<>();
  private int matched;

  /** The places of names and of candidates that are all spelled alike. */
  public record Ambiguity(List<Integer> names, List<Integer> candidates) {}

  private NameMatch(List<String> names, List<String> candidates) {
    this.names = names;
    this.candidates = candidates;
    partners = new int[names.size()];
    Arrays.fill(partners, -1);
    taken = new boolean[candidates.size()];
    unclear = new boolean[names.size()];
  }

  public static NameMatch of(List<String> names, List<String> candidates) {
    NameMatch match = new NameMatch(names, candidates);
    for (UnaryOperator<String> spelling : SPELLINGS) {
      if (match.matched < Math.min(names.size(), candidates.size())) {
        match.pairBy(spelling);
      }
    }
    return match;
  }

  /** Without regard to case and spaces. */
  public static String folded(String name) {
    return lowerCase(name).replace(" ", "");
  }

  /** 0, 1, 2 or V1, V2, V3 and the like: what programs write for want of names. */
  public static boolean areDefaultNames(List<String> names) {
    int first = !names.isEmpty() && names.get(0).endsWith("0") ? 0 : 1;
    return IntStream.range(0, names.size())
        .allMatch(k -> names.get(k).matches("[VX]?" + (first + k)));
  }

  /** The place of a name's candidate, or -1. */
  public int partner(int name) {
    return partners[name];
  }

  /** How many names have a candidate, or would have one but for an ambiguity. */
  public int recognised() {
    return matched + ambiguities.stream().mapToInt(alike -> alike.names().size()).sum();
  }

  public boolean recognises(int name) {
    return partners[name] >= 0 || unclear[name];
  }

  public boolean isTaken(int candidate) {
    return taken[candidate];
  }

  public List<Ambiguity> ambiguities() {
    return List.copyOf(ambiguities);
  }

  /** The pairs that are not spelled alike, each as "name = candidate". */
  public List<String> loosePairs() {
    return IntStream.range(0, partners.length)
        .filter(i -> partners[i] >= 0 && !names.get(i).equals(candidates.get(partners[i])))
        .mapToObj(i -> names.get(i) + " = " + candidates.get(partners[i]))
        .toList();
  }

  public boolean pairsLike(NameMatch other) {
    return Arrays.equals(partners, other.partners);
  }

  private void pairBy(UnaryOperator<String> spelling) {
    Map<String, Ambiguity> bySpelling = new HashMap<>();
    for (int k = 0; k < taken.length; k++) {
      if (!taken[k] && !candidates.get(k).isEmpty()) {
        bySpelling
            .computeIfAbsent(
                spelling.apply(candidates.get(k)),
                key -> new Ambiguity(new ArrayList<>(), new ArrayList<>()))
            .candidates()
            .add(k);
      }
    }
    List<Ambiguity> met = new ArrayList<>();
    for (int i = 0; i < partners.length; i++) {
      Ambiguity alike = recognises(i) ? null : bySpelling.get(spelling.apply(names.get(i)));
      if (alike != null) {
        alike.names().add(i);
        if (alike.names().size() == 1) {
          met.add(alike);
        }
      }
    }
    met.forEach(this::settle);
  }

  private void settle(Ambiguity alike) {
    alike.candidates().forEach(k -> taken[k] = true);
    if (alike.names().size() == 1 && alike.candidates().size() == 1) {
      partners[alike.names().get(0)] = alike.candidates().get(0);
      matched++;
    } else {
      alike.names().forEach(i -> unclear[i] = true);
      ambiguities.add(alike);
    }
  }

  /** R's make.names turns spaces and punctuation into dots, and puts an X before a digit. */
  private static String asInR(String name) {
    String dotted = PUNCTUATION.matcher(lowerCase(name)).replaceAll(".");
    return PREFIX_FROM_R.matcher(dotted).replaceFirst("");
  }

  private static String lowerCase(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** The name of a sample's file, without its directory and extension. */
  static String stem(String name) {
    String bare = FILE_ENDING.matcher(name).replaceFirst("");
    if (bare.length() == name.length()) {
      return name;
    }
    return bare.substring(Math.max(bare.lastIndexOf('/'), bare.lastIndexOf('\\')) + 1);
  }
}
