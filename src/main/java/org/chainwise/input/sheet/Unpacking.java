package org.chainwise.input.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.chainwise.input.Limits;
import org.chainwise.model.InvalidInputException;

/**
 * A first pass over a workbook. It holds the unpacked size to the limits by counting, since a zip file can misstate its
 * sizes, and it keeps each sheet's list of merged cells.
 */
final class Unpacking {
    private static final int ROW = 'r' << 16 | 'o' << 8 | 'w';

    /** The middle of "mergeCells". */
    private static final int MERGE = 'g' << 24 | 'e' << 16 | 'C' << 8 | 'e';

    private static final Pattern RELATION = Pattern.compile("<[^<>]*>");
    private static final Pattern TARGET = Pattern.compile("Target=[\"'][^\"']*?([^\"'/]+)[\"']");

    private final String name;
    private final Map<String, String> mergesByPart = new HashMap<>();
    private String relations = "";
    private long total;
    private long held;

    Unpacking(String name, byte[] packed) throws IOException {
        this.name = name;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(packed))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    scan(entry.getName(), in);
                }
            }
        }
    }

    private void scan(String part, InputStream in) throws IOException {
        boolean sheet = part.contains("worksheets/");
        boolean unread = part.matches("(?i).*(/media/|/drawings/|/embeddings/|calcChain|pivotCache).*");
        boolean isRelations = part.endsWith("workbook.xml.rels");
        byte[] buffer = new byte[1 << 16];
        StringBuilder kept = new StringBuilder();
        boolean keeping = false;
        long sinceRow = 0;
        int lastFour = 0;
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            for (int i = 0; (sheet || isRelations) && i < count; i++) {
                lastFour = lastFour << 8 | (buffer[i] & 0xff);
                sinceRow = (lastFour & 0xffffff) == ROW ? 0 : sinceRow + 1;
                if (lastFour == MERGE && !keeping && sheet) {
                    kept.setLength(0);
                }
                keeping = isRelations || lastFour == MERGE || (keeping && sinceRow > 0);
                if (keeping) {
                    kept.append((char) (buffer[i] & 0xff));
                }
            }
            total += count;
            held += sheet || unread ? 0 : count;
            refuseOver(total, Limits.UNPACKED_BYTES, "in all");
            refuseOver(held + kept.length(), Limits.SHARED_BYTES, "for its shared texts and styles");
            refuseOver(sinceRow, Limits.ROW_BYTES * 4L, "for one row");
        }
        if (isRelations) {
            relations = kept.toString();
        } else if (sheet) {
            held += kept.length();
            mergesByPart.put(part.substring(part.lastIndexOf('/') + 1), kept.toString());
        }
    }

    private void refuseOver(long size, long limit, String what) {
        if (size > limit) {
            throw new InvalidInputException(
                    name,
                    0,
                    "too large: unpacked, a workbook's limit is " + limit / Limits.MEGABYTE + " MB " + what
                            + ". Save it as CSV.");
        }
    }

    /** For the sheet with this relationship id. */
    Merges merges(String id) {
        return new Merges(RELATION.matcher(relations)
                .results()
                .map(MatchResult::group)
                .filter(tag -> tag.replace('\'', '"').contains("Id=\"" + id + "\""))
                .flatMap(tag -> TARGET.matcher(tag).results())
                .findFirst()
                .map(target -> mergesByPart.get(target.group(1)))
                .orElse(""));
    }
}
