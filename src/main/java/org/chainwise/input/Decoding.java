package org.chainwise.input;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** The one place where bytes become text: by byte-order mark, else UTF-16 by its zero bytes, else UTF-8, else Windows-1252. */
public final class Decoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Bytes that can be read more than once. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private Decoding() {}

    public static String text(byte[] bytes) {
        Source source = () -> new ByteArrayInputStream(bytes);
        try (Reader reader = reader(source, charset(source))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the encoding is a guess: any other legacy code page looks the same. */
    public static boolean isGuessed(Charset charset) {
        return charset.equals(WINDOWS);
    }

    public static Reader reader(Source source, Charset charset) throws IOException {
        return new BufferedReader(new InputStreamReader(withoutMark(source), charset));
    }

    private static BOMInputStream withoutMark(Source source) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(source.open())
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE)
                .get();
    }

    /** May read the whole source. */
    public static Charset charset(Source source) throws IOException {
        try (BOMInputStream in = withoutMark(source)) {
            if (in.hasBOM()) {
                return Charset.forName(in.getBOMCharsetName());
            }
            byte[] start = in.readNBytes(2);
            if (start.length == 2 && (start[0] == 0) != (start[1] == 0)) {
                return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
        }
        // One damaged byte does not make a UTF-8 file Windows-1252, in which valid sequences arise only by rare chance.
        long valid = 0;
        long damaged = 0;
        try (Reader text = new InputStreamReader(source.open(), StandardCharsets.UTF_8)) {
            char[] buffer = new char[1 << 13];
            for (int count = text.read(buffer); count > 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    damaged += buffer[i] == '\uFFFD' ? 1 : 0;
                    valid += buffer[i] > 127 && buffer[i] != '\uFFFD' ? 1 : 0;
                }
            }
        }
        return damaged > valid ? WINDOWS : StandardCharsets.UTF_8;
    }
}
