package dev.farfield.documents.input;

import dev.farfield.core.device.Device;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Checker;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Source;
import dev.farfield.documents.table.source.Text;
import dev.farfield.documents.table.source.Workbook;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A device file, a workbook or a table in text. The content says which, never the file's name. */
public final class InputFile {
    private static final Pattern JSON_START =
            Pattern.compile("\\s*+(?://[^\\n]*+\\s*+){0,20}(?:\\{|\\[\\s*+[{\\[\\]])");

    private final String model;
    private final @Nullable Workbook workbook;
    private final @Nullable Device device;
    private final @Nullable Source grid;

    private InputFile(String name, byte[] bytes, @Nullable Charset encoding) {
        Limits.checkSize(bytes.length);
        String stem = name.replaceFirst("\\.\\w{1,8}$", "")
                .replaceAll("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF]", " ")
                .strip();
        model = stem.isEmpty() ? "Imported device" : Cells.shorten(stem, 200);
        workbook = Workbook.isOne(bytes) ? new Workbook(bytes) : null;
        Text text = workbook == null ? Text.decode(bytes, encoding) : null;
        boolean json = text != null && JSON_START.matcher(text.content()).lookingAt();
        // A device file is never read in a guessed code page.
        device = text == null || !json
                ? null
                : text.guess().isEmpty() ? DeviceFile.read(text.content()) : DeviceFile.read(bytes);
        grid = text == null || json ? null : Source.of(text);
    }

    /** Takes the file's name, which serves as the model where a table names no device. */
    public static InputFile of(String name, byte[] bytes) {
        return new InputFile(name, bytes, null);
    }

    /** The same for text in a known encoding. */
    public static InputFile of(String name, byte[] bytes, @Nullable Charset encoding) {
        return new InputFile(name, bytes, encoding);
    }

    /** Empty unless the file is a workbook. */
    public List<String> sheets() {
        return workbook == null ? List.of() : workbook.sheets();
    }

    /** The file's devices, or a refusal that lists every error. */
    public Reading read(ReadOptions options) {
        return preview(options).orRefuse();
    }

    /** The same, returning the errors of a table's rows with the columns that could be recognised. */
    public Reading preview(ReadOptions options) {
        Reading reading = unchecked(options);
        ReadTable table = reading.table();
        int findings = table == null || !reading.errors().isEmpty()
                ? 0
                : new Checker(RuleBook.standard()).check(table).findings().size();
        if (findings == 0) {
            return reading;
        }
        // This is also what shows a column that was misread.
        String note = "%s in the table %s not follow from the inputs as they were read. Check the table to see which."
                .formatted(
                        findings == 1 ? "1 printed result" : findings + " printed results",
                        findings == 1 ? "does" : "do");
        return new Reading(
                reading.devices(),
                Stream.concat(Stream.of(note), reading.notes().stream()).toList(),
                List.of(),
                reading.sheet(),
                table);
    }

    /** Recomputes the printed results, or refuses as {@link #read} does. */
    public CheckResult check(ReadOptions options, RuleBook rules) {
        Reading reading = unchecked(options).orRefuse();
        ReadTable table = reading.table();
        if (table == null) {
            int modes = reading.devices().getFirst().radios().stream()
                    .mapToInt(radio -> radio.modes().size())
                    .sum();
            return new CheckResult(
                    modes, 0, List.of(), List.of("A device file prints no results, so there is nothing to check."));
        }
        return new Checker(rules).check(table);
    }

    private Reading unchecked(ReadOptions options) {
        options.ruleSets().forEach(RuleBook.standard()::get);
        if (device != null) {
            return new Reading(List.of(options.applyTo(device)), List.of(), List.of(), "", null);
        }
        if (workbook == null) {
            return reading(Objects.requireNonNull(grid), "", options);
        }
        if (!options.sheet().isEmpty()) {
            return reading(workbook.read(options.sheet()), options.sheet(), options);
        }
        // The first sheet with rows of figures; failing that, the first with a header says best what is wrong.
        Reading fallback = null;
        for (String sheet : workbook.sheets()) {
            Source cells = workbook.read(sheet);
            List<String> others = workbook.sheets().stream()
                    .filter(other -> !other.equals(sheet))
                    .map(Cells::quote)
                    .toList();
            List<String> notes = others.isEmpty()
                    ? List.of()
                    : List.of("Only the sheet " + Cells.quote(sheet) + " is read; the workbook also has "
                            + String.join(", ", others) + ".");
            Reading reading = reading(new Source(cells.rows(), notes), sheet, options);
            if (!Objects.requireNonNull(reading.table()).names().isEmpty()) {
                return reading;
            }
            fallback = fallback == null
                            || Objects.requireNonNull(fallback.table())
                                    .columns()
                                    .isEmpty()
                    ? reading
                    : fallback;
        }
        return Objects.requireNonNull(fallback);
    }

    private Reading reading(Source cells, String sheet, ReadOptions options) {
        ReadTable table = ReadTable.read(cells, model, options);
        return new Reading(table.devices(), table.notes(), table.errors(), sheet, table);
    }
}
