package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.Checker;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.pages.PdfFile;
import dev.farfield.documents.table.pages.SpacedText;
import dev.farfield.documents.table.pages.WordFile;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.source.Archive;
import dev.farfield.documents.table.source.TimeLimit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With no time left, each stage stops at its first step. */
class TimeLimitTest {
    private static final Duration NONE = Duration.ofNanos(-1);

    static Stream<Supplier<?>> stages() {
        MadeReport report = MadeReport.named("description");
        byte[] pdf = report.print(MadeReport.Form.RULED_PDF);
        byte[] word = report.print(MadeReport.Form.WORD);
        ReadTable table = InputFile.of("report", word).read(ReadOptions.NONE).table();
        Checker checker = new Checker(RuleBook.standard());
        return Stream.of(
                () -> new PdfFile(pdf),
                () -> WordFile.read(new Archive(word)),
                () -> SpacedText.read("Mode  Power (dBm)  Gain (dBi)\na  20  2"),
                () -> ReadTable.read(table.source(), "", ReadOptions.NONE, checker::agreed),
                () -> checker.check(table));
    }

    @ParameterizedTest
    @MethodSource("stages")
    void stopsEveryStageAndLeavesTheThreadFree(Supplier<?> stage) {
        List<Object> finished = new ArrayList<>();

        assertThatThrownBy(() -> TimeLimit.within(NONE, () -> finished.add(stage.get())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("the file takes more than the limit");
        assertThat(finished).isEmpty();
        assertThat(stage.get()).isNotNull();
    }
}
