package org.chainwise.input.sheet;

import java.util.List;
import org.chainwise.input.Node;
import org.chainwise.input.Quantities;
import org.chainwise.input.ValueReader;

/** A row under the number that a spreadsheet shows for it. A cell that is a true number has a decimal point as its mark. */
public record SheetRow(int number, List<Node.Scalar> cells) {
    public String text(int column) {
        return column < cells.size() ? ValueReader.tidy(cells.get(column).text()) : "";
    }

    /** The decimal mark of a cell: its own if it is a true number, else that of the sheet. */
    public Quantities.Mark mark(int column, Quantities.Mark ofSheet) {
        Quantities.Mark own = cells.get(column).mark();
        return own == Quantities.Mark.UNKNOWN ? ofSheet : own;
    }

    /** The number of columns up to the last one that is filled. */
    int width() {
        int width = cells.size();
        while (width > 0 && text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
