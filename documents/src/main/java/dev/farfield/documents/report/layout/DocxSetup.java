package dev.farfield.documents.report.layout;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** What an empty Word document needs before its content: page size, styles, bullets and the embedded font. */
final class DocxSetup {

    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.";

    /** The key that docx-fonts.xml gives for both fonts. */
    private static final byte[] FONT_KEY = HexFormat.of().parseHex("5B1F0C7E3A944D62B8E17C20D4F6A913");

    private DocxSetup() {}

    static void apply(XWPFDocument word, Document document) throws IOException, XmlException, InvalidFormatException {
        word.createStyles()
                .setStyles(StylesDocument.Factory.parse(LayoutFiles.text("docx-styles.xml"))
                        .getStyles());
        word.createNumbering()
                .setNumbering(NumberingDocument.Factory.parse(LayoutFiles.text("docx-numbering.xml"))
                        .getNumbering());
        word.getSettings()
                .getCTSettings()
                .set(SettingsDocument.Factory.parse(LayoutFiles.text("docx-settings.xml"))
                        .getSettings());
        var properties = word.getProperties().getCoreProperties();
        properties.setTitle(Glyphs.printable(document.title() + ": " + document.subject()));
        properties.setCreator(Glyphs.printable(document.letterhead().name()));
        word.getProperties().getExtendedProperties().setApplication("Farfield");
        a4(word.getDocument().getBody().addNewSectPr());

        PackagePart fonts = attach(
                word.getPackagePart(),
                "fontTable",
                "fontTable.xml",
                "wordprocessingml.fontTable+xml",
                LayoutFiles.text("docx-fonts.xml").getBytes(StandardCharsets.UTF_8));
        attach(fonts, "font", "fonts/regular.odttf", "obfuscatedFont", obfuscated(Typeface.REGULAR));
        attach(fonts, "font", "fonts/bold.odttf", "obfuscatedFont", obfuscated(Typeface.BOLD));
    }

    private static void a4(CTSectPr section) {
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(11906));
        size.setH(BigInteger.valueOf(16838));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(BigInteger.valueOf(1033));
        margins.setRight(BigInteger.valueOf(1033));
        margins.setTop(BigInteger.valueOf(1250));
        margins.setBottom(BigInteger.valueOf(1150));
        margins.setHeader(BigInteger.valueOf(600));
        margins.setFooter(BigInteger.valueOf(550));
        margins.setGutter(BigInteger.ZERO);
    }

    /** Adds a part that its parent knows by the file's name. */
    private static PackagePart attach(PackagePart parent, String relation, String path, String type, byte[] content)
            throws IOException, InvalidFormatException {
        PackagePartName name = PackagingURIHelper.createPartName("/word/" + path);
        PackagePart part = parent.getPackage().createPart(name, TYPE + type);
        try (OutputStream out = part.getOutputStream()) {
            out.write(content);
        }
        String id = path.substring(path.indexOf('/') + 1, path.indexOf('.'));
        parent.addRelationship(name, TargetMode.INTERNAL, RELATION + relation, id);
        return part;
    }

    /** ECMA-376 part 1, 17.8.1: an embedded font's first 32 bytes are XORed with its key, read backwards. */
    private static byte[] obfuscated(Typeface typeface) {
        byte[] file = typeface.file();
        for (int i = 0; i < 32; i++) {
            file[i] ^= FONT_KEY[15 - i % 16];
        }
        return file;
    }
}
