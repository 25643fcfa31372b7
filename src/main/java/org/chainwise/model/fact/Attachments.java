package org.chainwise.model.fact;

/** Attachments every so many pitches on a chain of so many links, or 0 links if that is not known. */
public record Attachments(int spacing, int links, boolean onInnerLinks) {
    public boolean odd() {
        return spacing % 2 != 0;
    }

    public int leftOver() {
        return links % spacing;
    }

    /** The nearest even length under the present one that the spacing divides, or else the shortest. */
    public int linksBelow() {
        return Math.max(step(), links - links % step());
    }

    public int linksAbove() {
        return linksBelow() + step();
    }

    private int step() {
        return odd() ? 2 * spacing : spacing;
    }
}
