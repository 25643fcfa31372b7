package org.chainwise.input.sheet;

import java.math.BigDecimal;
import org.dhatim.fastexcel.reader.Cell;

/**
 * Tells a formula's result from the placeholder that a script leaves: nothing, an empty value or 0. The reading library
 * hides a result's type, so the sheet as a whole decides.
 *
 * @param hasText some result in the sheet is typed as text, as a calculated empty one is
 * @param stale the workbook asks to be recalculated when it is opened
 */
record StoredResults(boolean hasText, boolean stale) {
    boolean lackFor(Cell cell) {
        if (cell.getFormula() == null) {
            return false;
        }
        return cell.getValue() == null
                ? cell.getRawValue() == null || !hasText
                : stale && cell.getValue() instanceof BigDecimal number && number.signum() == 0;
    }
}
