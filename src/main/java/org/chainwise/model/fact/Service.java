package org.chainwise.model.fact;

import org.chainwise.model.Facts;
import org.chainwise.model.choice.Shock;

/** The application factor f1, and what else is known of the duty. */
public record Service(
        double factor,
        Shock driver,
        Shock driven,
        boolean flywheel,
        boolean lifting,
        double hoursPerDay,
        double preloadN) {
    /** Whether the chain of these facts holds a load. */
    public static boolean lifts(Facts facts) {
        return facts.get(Service.class).filter(Service::lifting).isPresent();
    }
}
