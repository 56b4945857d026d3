package org.sparksda.base;

import java.util.Locale;

/** Bad input that the user can correct. The message gives the place, the value and the remedy. */
public final class InputException extends IllegalArgumentException {
  public InputException(String message) {
    super(message);
  }

  /** Formats the message the same way in every locale. */
  public static InputException of(String format, Object... arguments) {
    return new InputException(String.format(Locale.ROOT, format, arguments));
  }
}
