package org.chainwise.model;

import java.util.ArrayList;
import java.util.List;

/**
 * What a technician reports.
 *
 * @param present ids of symptoms, circumstances, or causes whose check said yes; these and {@code absent} override the text
 */
public record Complaint(String text, List<String> present, List<String> absent) {
    public static Complaint of(String text) {
        return new Complaint(text, List.of(), List.of());
    }

    /** The same complaint with one more answer. */
    public Complaint with(String id, boolean found) {
        List<String> yes = new ArrayList<>(present);
        List<String> no = new ArrayList<>(absent);
        (found ? no : yes).remove(id);
        (found ? yes : no).add(id);
        return new Complaint(text, List.copyOf(yes), List.copyOf(no));
    }
}
