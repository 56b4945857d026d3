package org.sparksda.simulate;

import java.io.Serializable;

/** What a subject's outcomes are filed under: a recipe's identity, and α. */
record ResultKey(String recipe, double alpha) implements Serializable {}
