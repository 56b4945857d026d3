package org.sparksda.base;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Derives a random seed for each unit of work, such as a split, from the run's seed and the unit's
 * number or name. So a result does not depend on which thread or executor computes it.
 */
public final class Seeds {
  private Seeds() {}

  /** The seed of the numbered unit. */
  public static long derive(long seed, long number) {
    return scramble(scramble(seed) + number);
  }

  /** The seed of the named unit. */
  public static long derive(long seed, String name) {
    long derived = derive(seed, name.length());
    for (int i = 0; i < name.length(); i++) {
      derived = derive(derived, name.charAt(i));
    }
    return derived;
  }

  /** A generator whose stream is the same on every JVM. */
  public static UniformRandomProvider random(long seed) {
    SplitMix64 state = new SplitMix64(seed);
    return new XoShiRo256PlusPlus(state.next(), state.next(), state.next(), state.next());
  }

  private static long scramble(long value) {
    return new SplitMix64(value).next();
  }
}
