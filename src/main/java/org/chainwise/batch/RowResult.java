package org.chainwise.batch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chainwise.input.Submission;
import org.chainwise.model.Problem;
import org.chainwise.model.Review;
import org.chainwise.model.Text;
import org.chainwise.model.UnitSystem;
import org.chainwise.model.Words;
import org.chainwise.report.Answer;
import org.jspecify.annotations.Nullable;

/** The answer for one drive of a batch, or why there is none. */
public record RowResult(Submission submission, @Nullable Answer answer, List<Problem> problems) {
    /** The reviewed drive, or the first design that was proposed. */
    public Optional<Review> review() {
        return answer == null ? Optional.empty() : answer.reviews().stream().findFirst();
    }

    /** The verdict, or "bad input" or "nothing fits". */
    String status() {
        return answer == null
                ? "bad input"
                : review().map(review -> Words.of(review.verdict())).orElse("nothing fits");
    }

    /** Why there is no review, or why its verdict says little. */
    String why(UnitSystem units) {
        if (answer == null) {
            return problems.stream()
                    .map(problem -> new Problem("", 0, problem.field(), problem.message()).toString())
                    .collect(Collectors.joining(" "));
        }
        if (review().filter(review -> !review.strengthJudged()).isPresent()) {
            return "Strength was not judged.";
        }
        return review().isEmpty() && answer.json().get().get("obstacles") instanceof List<?> obstacles
                ? Text.joined(" ", obstacles).in(units)
                : "";
    }
}
