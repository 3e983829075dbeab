package dev.farfield.documents.input;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.table.rows.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads tables for tests, and sums up what was read in a form that is easy to compare. */
public final class Tables {
    private Tables() {}

    public static byte[] sample(String name) {
        try (InputStream in = Tables.class.getResourceAsStream("/tables/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static InputFile file(String text) {
        return InputFile.of("table.txt", text.getBytes(StandardCharsets.UTF_8));
    }

    public static Reading read(String text) {
        return file(text).read(ReadOptions.NONE);
    }

    public static CheckResult check(String text) {
        return file(text).check(ReadOptions.NONE, RuleBook.standard());
    }

    public static Assessment assess(Reading reading) {
        return new Evaluator(RuleBook.standard())
                .evaluate(reading.devices().getFirst())
                .assessments()
                .getFirst();
    }

    /** Each mode as "name; band; EIRP in dBm". */
    public static List<String> modes(Reading reading) {
        return assess(reading).modes().stream()
                .map(mode -> mode.mode() + "; "
                        + Band.ofMegahertz(mode.fromMHz(), mode.toMHz()).range().replace('–', '-') + "; "
                        + Numbers.fixed(mode.eirpDbm(), 2))
                .toList();
    }
}
