package org.chainwise.input.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.chainwise.input.Limits;
import org.chainwise.model.InvalidInputException;

/** Holds a workbook to the limits on its unpacked size. The bytes are counted, since a zip file can misstate its sizes. */
final class Unpacking {
    private Unpacking() {}

    static void check(String name, byte[] packed) throws IOException {
        long total = 0;
        long held = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(packed))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                boolean streamed = entry.getName().contains("worksheets/");
                boolean unread =
                        entry.getName().matches("(?i).*(/media/|/drawings/|/embeddings/|calcChain|pivotCache).*");
                long sinceRow = 0;
                int lastFour = 0;
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                        total += count;
                        held += streamed || unread ? 0 : count;
                        for (int i = 0; streamed && i < count; i++) {
                            lastFour = lastFour << 8 | buffer[i];
                            sinceRow = (lastFour & 0xffffff) == ('r' << 16 | 'o' << 8 | 'w') ? 0 : sinceRow + 1;
                        }
                        refuseOver(name, total, Limits.UNPACKED_BYTES, "in all");
                        refuseOver(name, held, Limits.SHARED_BYTES, "for its shared texts and styles");
                        refuseOver(name, sinceRow, Limits.ROW_BYTES * 4L, "for one row");
                    }
                }
            }
        }
    }

    private static void refuseOver(String name, long size, long limit, String what) {
        if (size > limit) {
            throw new InvalidInputException(
                    name,
                    0,
                    "too large: unpacked, a workbook's limit is " + limit / Limits.MEGABYTE + " MB " + what
                            + ". Save it as CSV.");
        }
    }
}
