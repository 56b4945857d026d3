package org.sparksda.result;

import java.io.Serializable;
import java.util.List;
import org.sparksda.filter.Vote;

/**
 * Some tested features and the vote on them, by thresholds that are over all the features.
 *
 * @param positions each one's place in the input
 */
public record VotedFeatures(long[] positions, List<String> names, Vote vote)
    implements Serializable {}
