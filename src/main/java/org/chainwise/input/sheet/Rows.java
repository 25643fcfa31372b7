package org.chainwise.input.sheet;

import org.jspecify.annotations.Nullable;

/** The rows of one sheet. Damage that hides the rest of it raises {@link InvalidInputException}. */
interface Rows {
    /** Null at the end. */
    @Nullable
    SheetRow next();

    /** What parts the cells of a CSV file; 0 for a workbook. */
    default char delimiter() {
        return 0;
    }

    default void close() {}
}
