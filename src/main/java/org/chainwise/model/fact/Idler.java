package org.chainwise.model.fact;

/** An idler sprocket. {@code teethInMesh} is infinite where it is not known. */
public record Idler(String name, int teeth, double teethInMesh) {
    public boolean even() {
        return teeth % 2 == 0;
    }
}
