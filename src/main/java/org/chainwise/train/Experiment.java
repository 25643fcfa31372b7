package org.chainwise.train;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chainwise.knowledge.Lesson;
import org.chainwise.model.Chain;
import org.chainwise.model.Field;
import org.chainwise.model.Review;

/** A lesson's example, reviewed at each value that the learner can try. */
public record Experiment(Lesson lesson, List<Review> reviews) {
    /** The fields, the chain's dimensions and the review's values, by key. */
    public static Map<String, Object> figures(Review review) {
        Map<String, Object> figures = new HashMap<>(review.drive().written());
        review.drive().get(Field.CHAIN, Chain.class).ifPresent(chain -> figures.putAll(chain.figures()));
        figures.putAll(review.values());
        return figures;
    }
}
