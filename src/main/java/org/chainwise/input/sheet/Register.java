package org.chainwise.input.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chainwise.input.Decoding;
import org.chainwise.input.Documents;
import org.chainwise.input.FieldNames;
import org.chainwise.input.Submission;
import org.chainwise.model.Field;

/** The drives of one sheet, a row each, or those of a YAML or JSON file. They can be gone through once. */
public final class Register implements AutoCloseable {
    private static final Set<Field> FIELDS = EnumSet.copyOf(Field.topLevel());

    private final Stream<Submission> drives;
    private final List<String> carried;
    private final boolean sheet;

    private Register(Stream<Submission> drives, List<String> carried, boolean sheet) {
        this.drives = drives;
        this.carried = carried;
        this.sheet = sheet;
    }

    public static Register of(List<Submission> drives) {
        return new Register(drives.stream(), List.of(), false);
    }

    /** What the user should know about the file's columns and sheets goes to {@code notes}. */
    public static List<Register> in(InputFile file, Consumer<String> notes) {
        List<Sheet> sheets = Sheet.in(
                file,
                heading -> FieldNames.resolve(heading, FIELDS).isPresent(),
                "name, chain, power, speed, z1, z2",
                notes);
        if (!sheets.isEmpty()) {
            return sheets.stream()
                    .map(sheet -> of(sheet, new Columns(sheet, FIELDS, notes)))
                    .toList();
        }
        try (InputStream in = file.source().open()) {
            String text = Documents.text(file.name(), in);
            file.noteIfGuessed(Decoding.charset(file.source()), notes);
            return List.of(of(Documents.mappings(file.name(), text).stream()
                    .map(fields -> new Submission(file.name(), fields))
                    .toList()));
        } catch (IOException e) {
            throw Documents.unreadable(Path.of(file.name()), e);
        }
    }

    private static Register of(Sheet sheet, Columns columns) {
        return new Register(
                Stream.generate(columns::next)
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .onClose(sheet::close),
                columns.carried(),
                true);
    }

    public Iterator<Submission> drives() {
        return drives.iterator();
    }

    /** The headings of the columns that are not fields. */
    public List<String> carried() {
        return carried;
    }

    public boolean isSheet() {
        return sheet;
    }

    @Override
    public void close() {
        drives.close();
    }
}
