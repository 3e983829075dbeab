package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.documents.table.rows.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Names and figures come out of a report as they were typed, whatever the font or the word processor made of them. */
class TypesetTextTest {
    private static final String TABLE = """

            Mode      Frequency (MHz)      Power (dBm)      Gain (dBi)
            WLAN      2412                 20.0             2.0
            """;

    @Test
    void joinedLettersInAPdfAreSpeltOut() {
        Device device = printed(MadeReport.Form.RULED_PDF, "Model: Hub-95aa\uFB009b \uFB01eld");

        assertThat(device.identity().model()).isEqualTo("Hub-95aaff9b field");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            O\uFB03ce \uFB02ood light | Office flood light
            GW\u2010100\u2011A        | GW-100-A
            MulƟsensor SoŌ BuƩon      | Multisensor Soft Button
            \u2F46线                  | 无线
            Ōkami Ɵ 5G Nano           | Ōkami Ɵ 5G Nano
            """)
    void soAreThoseInCopiedText(String copied, String typed) {
        assertThat(Tables.read("Model: " + copied + TABLE)
                        .devices()
                        .getFirst()
                        .identity()
                        .model())
                .isEqualTo(typed);
    }

    @Test
    void anyOtherModelNumberIsKept() {
        Random random = new Random(21);
        for (int i = 0; i < 500; i++) {
            String model = "Hub-%08x".formatted(random.nextInt());

            assertThat(Tables.read("Model: " + model + TABLE)
                            .devices()
                            .getFirst()
                            .identity()
                            .model())
                    .isEqualTo(model);
        }
    }

    @Test
    void aSheetKeepsItsNamesAsTheyAre() {
        assertThat(Tables.modes(Tables.read("Mode,Frequency (MHz),EIRP (dBm)\nO\uFB00,2412,20")))
                .containsExactly("O\uFB00; 2412; 20.00");
    }

    @ParameterizedTest
    @CsvSource({"Re\uFB02ecƟon", "Re\uFFFDec\uFFFDon", "ReflecOon", "reflec9on"})
    void aWordThatTheReadingNeedsIsKnownWithoutItsJoinedLetters(String word) {
        assertThat(Tables.read(word + " factor: 2.56" + TABLE)
                        .devices()
                        .getFirst()
                        .exposure()
                        .reflectionFactor())
                .isEqualTo(2.56);
    }

    @ParameterizedTest
    @EnumSource(MadeReport.Form.class)
    void aDashDoesNotCutACertificationNumberShort(MadeReport.Form form) {
        Device device = printed(form, "FCC ID: 2ABCD–GW100\nIC: 12345–GW100");

        assertThat(device.identity().fccId()).isEqualTo("2ABCD-GW100");
        assertThat(device.identity().icNumber()).isEqualTo("12345-GW100");
    }

    @Test
    void aDigitThatThePdfDoesNotNameSpoilsItsFigure() throws IOException {
        Reading reading = withPower("(3) Tj (#) Tj");

        assertThat(reading.devices()).isEmpty();
        assertThat(reading.errors().getFirst().message()).contains("\"3\uFFFD\" is not a number");
    }

    @Test
    void unlessItsSpanSaysWhatItIs() throws IOException {
        assertThat(Tables.modes(withPower("(3) Tj /Span <</ActualText (0)>> BDC (#) Tj EMC")))
                .containsExactly("WLAN; 2412; 32.00");
    }

    private static Device printed(MadeReport.Form form, String text) {
        List<String> lines = List.of(text, "| Mode | Frequency (MHz) | EIRP (dBm) |", "| WLAN | 2412 | 20 |");
        return MadeReport.file(lines, form).read(ReadOptions.NONE).devices().getFirst();
    }

    /** Takes the operators that draw the power, in a font that maps # to the character 0. */
    private static Reading withPower(String operators) throws IOException {
        String content = """
                BT /F1 10 Tf 50 600 Td (Mode) Tj 100 0 Td (Frequency (MHz)) Tj 100 0 Td (Gain (dBi)) Tj 100 0 Td (Power (dBm)) Tj
                -300 -20 Td (WLAN) Tj 100 0 Td (2412) Tj 100 0 Td (2.0) Tj 100 0 Td %s ET""".formatted(operators);
        try (PDDocument document = new PDDocument()) {
            PDType1Font font = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
            font.getCOSObject().setItem(COSName.TO_UNICODE, stream(document, """
                    1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <23> <0000> endbfchar"""));
            PDPage page = new PDPage();
            page.setResources(new PDResources());
            page.getResources().put(COSName.getPDFName("F1"), font);
            page.setContents(new PDStream(stream(document, content)));
            document.addPage(page);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return InputFile.of("report", bytes.toByteArray()).preview(ReadOptions.NONE);
        }
    }

    private static COSStream stream(PDDocument document, String text) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream()) {
            out.write(text.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }
}
