package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.rows.ReadOptions;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A paragraph says the same wherever its lines break. The expected values are model-computed. */
class WrappedTextTest {
    private static final String OPENING =
            "This page was written for the maker of the product, who has seen it and has agreed to all that it says. ";
    private static final List<String> TABLE = List.of(
            "| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) |",
            "| WLAN | 2412 | 20.0 | 2.0 |",
            "| BLE | 2402 | 10.0 | 2.0 |",
            "| LoRa | 915 | 10.0 | 2.0 |");
    private static final List<String> NO_GAIN =
            List.of("| Mode | Frequency (MHz) | Power (dBm) |", "| WLAN | 2412 | 20.0 |", "| BLE | 2402 | 10.0 |");

    static Stream<Arguments> paragraphs() {
        return Stream.of(
                Arguments.of(
                        "The tune-up tolerance of every radio is ±1.5 dB.",
                        TABLE,
                        "23.50 13.50 13.50 at 20.0, groups 1"),
                Arguments.of(
                        "A ground reflection factor of 2.56 applies.",
                        TABLE,
                        "22.00 12.00 12.00 at 20.0 × 2.56, groups 1"),
                Arguments.of(
                        "The separation distance from the user is 5 cm.", TABLE, "22.00 12.00 12.00 at 5.0, groups 1"),
                Arguments.of(
                        "WLAN and Bluetooth cannot transmit simultaneously.",
                        TABLE,
                        "22.00 12.00 12.00 at 20.0, groups 1"),
                Arguments.of(
                        "WLAN shares a chip with BLE. They cannot transmit simultaneously.",
                        TABLE,
                        "22.00 12.00 12.00 at 20.0, groups 1"),
                Arguments.of(
                        "The radios cannot transmit simultaneously except in the bridge mode.",
                        TABLE,
                        "22.00 12.00 12.00 at 20.0, groups 1"),
                Arguments.of(
                        "The radios do not transmit simultaneously.", TABLE, "22.00 12.00 12.00 at 20.0, groups 3"),
                Arguments.of(
                        "The Bluetooth antenna has 1 dBi and the Wi-Fi antenna has a gain of 6 dBi.",
                        NO_GAIN,
                        "26.00 11.00 at 20.0, groups 1"),
                Arguments.of(
                        "Wi-Fi has 2 dBi and Bluetooth has 1 dBi. Wi-Fi may use a whip antenna. The gain is then 9 dBi.",
                        NO_GAIN,
                        "29.00 11.00 at 20.0, groups 1"),
                Arguments.of(
                        "The uncertainty of the power is 1 dB. The antenna gain is 6 dBi.",
                        NO_GAIN,
                        "26.00 16.00 at 20.0, groups 1"),
                Arguments.of(
                        "The chip antenna has 1 dBi. No limit is exceeded. The external antenna has 9 dBi.",
                        NO_GAIN,
                        "29.00 19.00 at 20.0, groups 1"),
                Arguments.of(
                        "The module works in the 2402-2480 MHz band. The maximum output power is 8.0 dBm (6.31 mW), and the antenna gain is 3.0 dBi.",
                        List.of(),
                        "11.00 at 20.0, groups 1"),
                Arguments.of(
                        "The Bluetooth radio has a maximum output power of 8.0 dBm. The Bluetooth antenna gain is 3.0 dBi. At 20 cm the power density is 0.0052 mW/cm2.",
                        List.of(),
                        "11.00 at 20.0, groups 1, finds density"));
    }

    @ParameterizedTest
    @MethodSource("paragraphs")
    void inAWordFileAPdfAndCopiedText(String paragraph, List<String> table, String expected) {
        assertThat(read(report(OPENING + paragraph, table).print(MadeReport.Form.WORD)))
                .isEqualTo(expected);
        List<String> wrappings = IntStream.rangeClosed(60, 125)
                .mapToObj(width -> wrap(OPENING + paragraph, width))
                .distinct()
                .toList();
        for (String wrapped : wrappings) {
            // Printing is slow, and a PDF's lines go the same way as copied ones once they are found.
            if (wrappings.indexOf(wrapped) % 4 == 0) {
                assertThat(read(report(wrapped, table).print(MadeReport.Form.PLAIN_PDF)))
                        .as("PDF:%n%s", wrapped)
                        .isEqualTo(expected);
            }
            for (String cell : List.of("%-18s", "%s ")) {
                assertThat(read(copied(wrapped, table, cell)))
                        .as("text in %s:%n%s", cell, wrapped)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void aWordThatIsBrokenAtTheEndOfALineIsWhole() {
        String paragraph = OPENING
                + "A ground reflec-\ntion factor of 2.56 applies, and every radio of the product has a tune-\nup of ±1 dB.";

        assertThat(read(report(paragraph, TABLE).print(MadeReport.Form.RULED_PDF)))
                .isEqualTo("23.00 13.00 13.00 at 20.0 × 2.56, groups 1");
    }

    @Test
    void aSentenceGoesOnOverAPageAndItsNumber() {
        List<String> lines = Stream.concat(
                        Stream.of(OPENING + "The ground reflection factor is", "~~~", "2.56 for all of them."),
                        TABLE.stream())
                .toList();

        assertThat(read(new MadeReport("", lines, List.of()).print(MadeReport.Form.RULED_PDF)))
                .isEqualTo("22.00 12.00 12.00 at 20.0 × 2.56, groups 1");
    }

    @Test
    void theEndOfALongParagraphCounts() {
        for (String start : List.of(OPENING.repeat(40), "and so on ".repeat(400) + "to the end. ")) {
            assertThat(read(report(start + "The antenna gain is 6 dBi.", NO_GAIN)
                            .print(MadeReport.Form.WORD)))
                    .isEqualTo("26.00 16.00 at 20.0, groups 1");
        }
    }

    @Test
    void aHeadingAfterALineWithoutAStopIsStillAHeading() {
        String text =
                "Bluetooth\nThe antenna is printed on the board of the product and has a gain of 1 dBi\nWi-Fi\nAntenna gain: 6 dBi";

        assertThat(read(report(text, NO_GAIN).print(MadeReport.Form.RULED_PDF)))
                .isEqualTo("26.00 11.00 at 20.0, groups 1");
    }

    @Test
    void aSentenceAfterALineWithoutAStopIsAnotherSentence() {
        String text =
                "The chip antenna of the product has 1 dBi and is well under the limit\nThe whip antenna has 9 dBi";

        assertThat(read(report(text, NO_GAIN).print(MadeReport.Form.RULED_PDF)))
                .isEqualTo("29.00 19.00 at 20.0, groups 1");
    }

    private static MadeReport report(String paragraph, List<String> table) {
        return new MadeReport(
                "", Stream.concat(Stream.of(paragraph), table.stream()).toList(), List.of());
    }

    private static byte[] copied(String paragraph, List<String> table, String cell) {
        return table.stream()
                .map(row -> MadeReport.cells(row).stream().map(cell::formatted).collect(Collectors.joining()))
                .collect(Collectors.joining("\n", paragraph + "\n\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String wrap(String paragraph, int width) {
        List<String> lines = new ArrayList<>();
        for (String word : paragraph.split(" ", -1)) {
            boolean fits = !lines.isEmpty() && lines.getLast().length() + 1 + word.length() <= width;
            lines.add(fits ? lines.removeLast() + " " + word : word);
        }
        return String.join("\n", lines);
    }

    private static String read(byte[] file) {
        Reading reading = InputFile.of("report", file).preview(ReadOptions.NONE.withAsRead(true));
        if (!reading.errors().isEmpty()) {
            return reading.errors().toString();
        }
        var device = reading.devices().getFirst();
        double reflection = device.exposure().reflectionFactor();
        return Tables.modes(reading).stream()
                        .map(mode -> mode.replaceFirst(".*; ", ""))
                        .collect(Collectors.joining(" "))
                + " at " + Tables.assess(reading).modes().getFirst().distanceCm()
                + (reflection == 1 ? "" : " × " + reflection)
                + ", groups " + device.groups().size()
                + reading.check(RuleBook.standard()).findings().stream()
                        .map(finding -> ", finds " + finding.quantity().id())
                        .collect(Collectors.joining());
    }
}
