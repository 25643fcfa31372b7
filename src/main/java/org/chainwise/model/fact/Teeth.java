package org.chainwise.model.fact;

/** Tooth counts of the sprockets that carry load. Of several driven ones, {@code driven} is that with the largest share. */
public record Teeth(int driver, int driven, int small, int large, boolean statedSoft) {
    /** Large over small. */
    public double ratio() {
        return large / (double) small;
    }

    public boolean smallEven() {
        return small % 2 == 0;
    }
}
