package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.documents.table.rows.ReadOptions;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PDF and Word files that are unusual, damaged or over a limit. */
class UnreadableReportsTest {
    private static final byte[] REPORT = MadeReport.named("merged headings").print(MadeReport.Form.RULED_PDF);

    private interface Change {
        void on(PDDocument document) throws IOException;
    }

    @Test
    void aScanIsRefusedWithTheWayOut() throws IOException {
        byte[] scan = changed(document -> {
            for (PDPage page : document.getPages()) {
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawImage(
                            LosslessFactory.createFromImage(
                                    document, new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY)),
                            0,
                            0,
                            590,
                            840);
                }
            }
        });

        assertThatThrownBy(() -> InputFile.of("scan.pdf", scan))
                .hasMessageContaining("no text")
                .hasMessageContaining("character recognition");
    }

    @Test
    void aPdfThatIsOnlyProtectedFromChangesIsReadAndOneWithAPasswordIsNot() throws IOException {
        assertThat(modes(changed(document ->
                        document.protect(new StandardProtectionPolicy("owner", "", new AccessPermission())))))
                .isEqualTo(modes(REPORT));
        byte[] locked = changed(
                document -> document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission())));
        assertThatThrownBy(() -> modes(locked)).hasMessageContaining("has a password");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aPageThatIsDrawnSidewaysIsReadUpright(int turns) throws IOException {
        byte[] turned = changed(document -> {
            for (PDPage page : document.getPages()) {
                page.setMediaBox(new PDRectangle(-850, -850, 1700, 1700));
                page.setCropBox(page.getMediaBox());
                try (PDPageContentStream content =
                        new PDPageContentStream(document, page, PDPageContentStream.AppendMode.PREPEND, false)) {
                    content.transform(Matrix.getRotateInstance(turns * Math.PI / 2, 0, 0));
                }
            }
        });

        assertThat(modes(turned)).isEqualTo(modes(REPORT));
    }

    @Test
    void tooManyPagesAreRefused() throws IOException {
        byte[] book = changed(document -> IntStream.range(0, 300).forEach(page -> document.addPage(new PDPage())));

        assertThatThrownBy(() -> modes(book)).hasMessageContaining("limit of 300 pages");
    }

    @Test
    void aPageThatUnpacksWithoutEndIsRefused() throws IOException {
        byte[] packed = changed(document -> {
            PDStream content = new PDStream(document);
            try (OutputStream out =
                    new DeflaterOutputStream(content.getCOSObject().createRawOutputStream())) {
                for (int megabytes = 0; megabytes < 50; megabytes++) {
                    out.write(new byte[1 << 20]);
                }
            }
            content.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
            document.getPage(0).setContents(content);
        });

        assertThatThrownBy(() -> modes(packed)).hasMessageContaining("48 MB in one part");
    }

    @Test
    void aWordFileThatIsCutShortIsRefused() {
        byte[] whole = MadeReport.named("merged headings").print(MadeReport.Form.WORD);

        assertThatThrownBy(() -> modes(Arrays.copyOf(whole, whole.length - 40)))
                .hasMessageContaining("the Word file is damaged");
    }

    @Test
    void deletedAndHiddenTextOfAWordFileIsNotRead() throws IOException {
        String cell = "<tc><p><r><t>%s</t></r></p></tc>";
        String xml =
                "<document><body><tbl><tr>" + cell.formatted("Frequency (MHz)") + cell.formatted("EIRP (dBm)") + "</tr>"
                        + "<tr>" + cell.formatted("2412")
                        + "<tc><p><del><r><delText>1</delText></r></del><ins><r><t>2</t></r></ins><r><t>3</t></r><r><rPr><vanish/></rPr><t>9</t></r></p></tc></tr>"
                        + "<tr><trPr><del/></trPr>" + cell.formatted("5180") + cell.formatted("30")
                        + "</tr></tbl></body></document>";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(xml.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(modes(bytes.toByteArray())).containsExactly("2412 MHz; 2412; 23.00");
    }

    private static List<String> modes(byte[] file) {
        return Tables.modes(InputFile.of("report", file).read(ReadOptions.NONE));
    }

    private static byte[] changed(Change change) throws IOException {
        try (PDDocument document = Loader.loadPDF(REPORT)) {
            change.on(document);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
