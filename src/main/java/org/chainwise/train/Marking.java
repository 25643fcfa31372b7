package org.chainwise.train;

import java.util.List;
import java.util.Map;
import org.chainwise.model.Text;

/**
 * The verdict on an answer.
 *
 * @param items for each rule, calculation or cause that the answer touched, whether the learner had it right
 * @param remarks what to say about this answer in particular
 */
public record Marking(boolean right, Map<String, Boolean> items, List<Text> remarks) {}
