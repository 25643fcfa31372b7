package org.chainwise.input.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chainwise.input.Node;
import org.dhatim.fastexcel.reader.CellAddress;

/** Gives each row of a merged block the block's value, which a workbook stores only in its top cell. */
final class Merges {
    private static final Pattern RANGE = Pattern.compile("ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private record Block(int column, int firstRow, int lastRow) {}

    private final Deque<Block> ahead;
    private final Map<Block, Node.Scalar> open = new HashMap<>();

    /** Takes the XML that follows a sheet's rows, since the reading library does not expose it. */
    Merges(String xml) {
        ahead = RANGE.matcher(xml.replaceFirst("(?s)</(\\w+:)?mergeCells>.*", ""))
                .results()
                .map(range -> new Block(
                        new CellAddress(range.group(1) + "1").getColumn(),
                        Integer.parseInt(range.group(2)),
                        Integer.parseInt(range.group(3))))
                .filter(block -> block.lastRow > block.firstRow)
                .sorted(Comparator.comparingInt(Block::firstRow))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Rows must come in order. */
    SheetRow filled(SheetRow row) {
        open.keySet().removeIf(block -> block.lastRow < row.number());
        List<Node.Scalar> cells = new ArrayList<>(row.cells());
        open.forEach((block, value) -> {
            cells.addAll(Collections.nCopies(
                    Math.max(0, block.column + 1 - cells.size()), new Node.Scalar("", row.number())));
            cells.set(block.column, value);
        });
        while (!ahead.isEmpty() && ahead.element().firstRow <= row.number()) {
            Block block = ahead.remove();
            if (block.firstRow == row.number() && block.column < cells.size()) {
                open.put(block, cells.get(block.column));
            }
        }
        return row.width() == 0 ? row : new SheetRow(row.number(), cells);
    }
}
