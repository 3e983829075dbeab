package dev.farfield.documents.input;

import dev.farfield.core.device.Device;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Checker;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.pages.PdfFile;
import dev.farfield.documents.table.pages.SpacedText;
import dev.farfield.documents.table.pages.WordFile;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.source.Archive;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Source;
import dev.farfield.documents.table.source.Text;
import dev.farfield.documents.table.source.TimeLimit;
import dev.farfield.documents.table.source.Workbook;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A device file, a workbook, a PDF, a Word file or a table in text. The content says which, never the file's name. */
public final class InputFile {
    private static final Pattern JSON_START =
            Pattern.compile("\\s*+(?://[^\\n]*+\\s*+){0,20}(?:\\{|\\[\\s*+[{\\[\\]])");

    private final String model;
    private final @Nullable Workbook workbook;
    private final @Nullable Device device;
    private final String extension;
    private final @Nullable PdfFile pdf;
    private final @Nullable Source source;

    private InputFile(String name, byte[] bytes, @Nullable Charset encoding) {
        Limits.checkSize(bytes.length);
        String stem = name.replaceFirst("\\.\\w{1,8}$", "")
                .replaceAll("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF]", " ")
                .strip();
        model = stem.isEmpty() ? "Imported device" : Cells.shorten(stem, 200);
        Archive archive = Archive.isOne(bytes) ? new Archive(bytes) : null;
        workbook = archive == null || archive.isWordFile() ? null : new Workbook(archive);
        pdf = archive == null && PdfFile.isOne(bytes) ? new PdfFile(bytes) : null;
        extension = pdf != null ? "pdf" : workbook != null ? "xlsx" : archive != null ? "docx" : "";
        Text text = archive == null && pdf == null ? Text.decode(bytes, encoding) : null;
        boolean json = text != null && JSON_START.matcher(text.content()).lookingAt();
        // A device file is never read in a guessed code page.
        device = text == null || !json
                ? null
                : text.guess().isEmpty() ? DeviceFile.read(text.content()) : DeviceFile.read(bytes);
        if (text != null) {
            source = json
                    ? null
                    : Source.delimited(text.content())
                            .orElseGet(() -> SpacedText.read(text.content()))
                            .noting(text.guess());
        } else {
            source = pdf != null ? pdf.source() : archive != null && workbook == null ? WordFile.read(archive) : null;
        }
    }

    /** Takes the file's name, which serves as the model where a table names no device. */
    public static InputFile of(String name, byte[] bytes) {
        return of(name, bytes, null);
    }

    /** The same for text in a known encoding. */
    public static InputFile of(String name, byte[] bytes, @Nullable Charset encoding) {
        return TimeLimit.within(Limits.FILE_TIME, () -> new InputFile(name, bytes, encoding));
    }

    /** Empty unless the file is a workbook. */
    public List<String> sheets() {
        return workbook == null ? List.of() : workbook.sheets();
    }

    /** What its content shows it to be: pdf, docx or xlsx. Empty for text. */
    public String extension() {
        return extension;
    }

    public Optional<PdfFile> pdf() {
        return Optional.ofNullable(pdf);
    }

    /** The file's devices, or a refusal that lists every error. */
    public Reading read(ReadOptions options) {
        return preview(options).orRefuse();
    }

    /** The same, returning the errors of a table's rows with the columns that could be recognised. */
    public Reading preview(ReadOptions options) {
        Reading reading = unchecked(options);
        ReadTable table = reading.table();
        if (table == null || !reading.errors().isEmpty()) {
            return reading;
        }
        CheckResult check = reading.check(RuleBook.standard());
        RowError doubt = options.asRead() ? null : doubt(check.unreproduced(), table.omission());
        if (doubt != null) {
            return new Reading(List.of(), reading.notes(), List.of(doubt), reading.sheet(), table);
        }
        int findings = check.findings().size();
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

    private static @Nullable RowError doubt(@Nullable Finding result, Notes.@Nullable Omission omission) {
        if (result != null) {
            return new RowError(
                    result.line(),
                    result.place().toString(),
                    Reading.UNREPRODUCED
                            + ": under %s it prints %s where the inputs as read give %s. An input may have been missed or misread. Give the distance, gain or columns, or confirm the reading (--as-read)"
                                    .formatted(
                                            result.cell().column().quoted(),
                                            result.cell().text(),
                                            result.expectedText()));
        }
        return omission == null
                ? null
                : new RowError(
                        omission.place().line(),
                        omission.place().toString(),
                        "%s. %s. Confirm the reading (--as-read), and add what is missing to the device"
                                .formatted(Reading.INCOMPLETE, omission.note()));
    }

    /** Recomputes the printed results, or refuses as {@link #read} does. */
    public CheckResult check(ReadOptions options, RuleBook rules) {
        return unchecked(options).check(rules);
    }

    /** The reading, whether or not it reproduces the printed results. */
    public Reading unchecked(ReadOptions options) {
        options.ruleSets().forEach(RuleBook.standard()::get);
        if (device != null) {
            return new Reading(List.of(options.applyTo(device)), List.of(), List.of(), "", null);
        }
        return TimeLimit.within(
                Limits.TABLE_TIME,
                () -> workbook == null
                        ? reading(Objects.requireNonNull(source), "", options)
                        : reading(workbook, options));
    }

    private Reading reading(Workbook workbook, ReadOptions options) {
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
            Reading reading = reading(new Source(cells.rows(), notes, false), sheet, options);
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
        ReadTable table = ReadTable.read(cells, model, options, new Checker(RuleBook.standard())::agreed);
        return new Reading(table.devices(), table.notes(), table.errors(), sheet, table);
    }
}
