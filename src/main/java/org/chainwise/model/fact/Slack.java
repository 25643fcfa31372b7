package org.chainwise.model.fact;

/** The measured mid-span movement, in percent of the centre distance. */
public record Slack(double percent, double centresMm) {
    public double mmAt(double share) {
        return centresMm * share / 100;
    }
}
