package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.source.Limits;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The lab sheet as people and programs save it. Every form gives the same total. */
class SavedFormsTest {
    private static final String SHEET = new String(Tables.sample("lab-sheet.csv"), StandardCharsets.UTF_8);

    static Stream<String> forms() {
        return Stream.of(
                SHEET.replace("\n", "\r\n"),
                SHEET.replace("\n", "\r"),
                SHEET.replace(',', ';').replace('.', ','),
                SHEET.replace(',', '\t'),
                SHEET.replace(",", ", "),
                SHEET.replace(",", "   "),
                SHEET.replaceAll("[^,\n]+", "\"$0\""),
                SHEET.replace("\n", ",\n") + ",,,,,,,\n",
                SHEET.toUpperCase(Locale.ROOT),
                SHEET.replace("(dB", "(D B").replace('(', '（').replace(')', '）'),
                SHEET.replace("-0.5", "−0.5").replace("23.0", "２３．０").replace("32.0", "3.2E+01"),
                SHEET.replace("Band 12", "\"Band\n12\u0000\""),
                SHEET.replaceFirst("LTE", "lte."),
                SHEET.replace("LTE,GSM", ",GSM"),
                SHEET.replaceFirst("\n", "\n,,,-,-,-,%,cm\n"),
                SHEET + "Total,,,82.5,4.5,8.5,325,80\nPrepared by,engineer\n",
                "sep=;\n" + SHEET.replace(',', ';'),
                "```csv\n" + SHEET + "```\n",
                "Exposure report,,,\nExported,2024-01-02\n,,,\nDetails,,,Values,,,,\n" + SHEET);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsTheForm(String form) {
        assertTotal(Tables.read(form));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32BE,true", "windows-1252,false"
    })
    void readsTheEncoding(String encoding, boolean marked) {
        String text =
                (marked ? "\uFEFF" : "") + SHEET.replace("Band 12", "Bände").replace("23.0,1.0", "23.0,±1");
        Reading reading = InputFile.of("sheet.csv", text.getBytes(Charset.forName(encoding)))
                .read(ReadOptions.NONE);

        assertTotal(reading);
        assertThat(Tables.modes(reading).getFirst()).startsWith("Bände;");
        assertThat(reading.notes().getFirst().contains("not UTF-8")).isEqualTo(encoding.startsWith("windows"));
    }

    @ParameterizedTest
    @CsvSource({"GBK,无线局域网", "windows-31j,無線モード", "x-windows-949,무선 통신"})
    void guessesAnEastAsianCodePageFromOneName(String encoding, String name) {
        Reading reading = InputFile.of(
                        "sheet.csv", SHEET.replace("Band 12", name).getBytes(Charset.forName(encoding)))
                .read(ReadOptions.NONE);

        assertThat(Tables.modes(reading).getFirst()).startsWith(name + ";");
        assertThat(reading.notes().getFirst()).contains("not UTF-8");
    }

    @Test
    void takesANamedCodePage() {
        Charset chinese = Charset.forName("GBK");
        Reading reading = InputFile.of(
                        "sheet.csv", SHEET.replace("Band 12", "频段").getBytes(chinese), chinese)
                .read(ReadOptions.NONE);

        assertThat(Tables.modes(reading).getFirst()).startsWith("频段;");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|the file is empty",
                "%PDF-1.7|the PDF is damaged",
                "Dear reviewer|no table was found",
                "{\"modle\": 1}|nearest known one is \"model\""
            })
    void saysWhatElseAFileIs(String content, String message) {
        assertThatThrownBy(() -> Tables.read(content)).hasMessageContaining(message);
    }

    @Test
    void readsAHundredThousandRowsAndRefusesOneMore() {
        String table = IntStream.range(0, Limits.ROWS)
                .mapToObj(i -> "m" + i + ",2412,0\n")
                .collect(Collectors.joining("", "Mode,Frequency (MHz),EIRP (dBm)\n", ""));

        assertThat(Tables.read(table).devices().getFirst().radios().getFirst().modes())
                .hasSize(Limits.ROWS);
        assertThatThrownBy(() -> Tables.read(table + "last,2412,0"))
                .hasMessage("the table is over the limit of 100,000 rows");
        assertThatThrownBy(() -> InputFile.of("big.csv", new byte[Limits.BYTES + 1]))
                .hasMessageContaining("20 MB");
    }

    private static void assertTotal(Reading reading) {
        assertThat(Tables.assess(reading).totalRatio()).isCloseTo(0.4502, within(0.00005));
        assertThat(reading.devices().getFirst().radios()).hasSize(3);
    }
}
