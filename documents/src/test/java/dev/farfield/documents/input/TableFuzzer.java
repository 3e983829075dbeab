package dev.farfield.documents.input;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckJson;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.devicefile.ResultJson;
import dev.farfield.documents.table.rows.ReadOptions;

/** The target for Jazzer: any input gives a result or a clear refusal. docs/tables.md has the command. */
public final class TableFuzzer {
    private static final ReadOptions OPTIONS = ReadOptions.NONE.withBand(Band.parse("2402-2480"));

    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            InputFile file = InputFile.of("fuzz", bytes);
            CheckResult check = file.check(OPTIONS, RuleBook.standard());
            CheckJson.write(check);
            check.findings().forEach(Finding::expectedText);
            for (Device device : file.read(OPTIONS).devices()) {
                ResultJson.write(new Evaluator(RuleBook.standard()).evaluate(device));
            }
        } catch (InvalidInputException refusal) {
            if (refusal.reason().isBlank()) {
                throw new AssertionError("a refusal with no cause", refusal);
            }
        }
    }
}
