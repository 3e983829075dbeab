package dev.farfield.documents.report.layout;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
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
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** What an empty Word document needs before its content: page size, styles, bullets and the embedded font. */
final class DocxSetup {

    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.";

    /** The key that docx-fonts.xml gives for every font. */
    private static final byte[] FONT_KEY = HexFormat.of().parseHex("5B1F0C7E3A944D62B8E17C20D4F6A913");

    private DocxSetup() {}

    static void apply(XWPFDocument word, Document document) throws IOException, XmlException, InvalidFormatException {
        Map<ExtraFont, Set<Integer>> extra = Glyphs.of(document).fonts();
        CTStyles styles = styles();
        extra.keySet().stream()
                .findFirst()
                .ifPresent(font -> styles.getDocDefaults()
                        .getRPrDefault()
                        .getRPr()
                        .getRFontsArray(0)
                        .setEastAsia(family(font)));
        word.createStyles().setStyles(styles);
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

        embed(word, extra);
    }

    static CTStyles styles() throws XmlException {
        return StylesDocument.Factory.parse(LayoutFiles.text("docx-styles.xml")).getStyles();
    }

    private static void embed(XWPFDocument word, Map<ExtraFont, Set<Integer>> extra)
            throws IOException, InvalidFormatException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("regular", Typeface.REGULAR.file());
        files.put("bold", Typeface.BOLD.file());
        StringBuilder entries = new StringBuilder();
        for (var font : extra.entrySet()) {
            String id = "extra" + files.size();
            files.put(id, font.getKey().subset(font.getValue()));
            entries.append("""
                    <w:font w:name="%s"><w:embedRegular r:id="%s" w:subsetted="1"
                      w:fontKey="{5B1F0C7E-3A94-4D62-B8E1-7C20D4F6A913}"/></w:font>""".formatted(family(font.getKey()), id));
        }
        String table = LayoutFiles.text("docx-fonts.xml").replace("</w:fonts>", entries + "</w:fonts>");
        PackagePart fonts = attach(
                word.getPackagePart(),
                "fontTable",
                "fontTable.xml",
                "wordprocessingml.fontTable+xml",
                table.getBytes(StandardCharsets.UTF_8));
        for (var file : files.entrySet()) {
            attach(fonts, "font", "fonts/" + file.getKey() + ".odttf", "obfuscatedFont", obfuscated(file.getValue()));
        }
    }

    /** A font's own name, less anything that XML would take for markup. */
    private static String family(ExtraFont font) {
        return font.family().replaceAll("[^\\p{L}\\p{N} ._-]", "");
    }

    private static void a4(CTSectPr section) {
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(11906));
        size.setH(BigInteger.valueOf(16838));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(BigInteger.valueOf(1033));
        margins.setRight(BigInteger.valueOf(1033));
        margins.setTop(BigInteger.valueOf(1120));
        margins.setBottom(BigInteger.valueOf(1040));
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
    private static byte[] obfuscated(byte[] file) {
        for (int i = 0; i < 32; i++) {
            file[i] ^= FONT_KEY[15 - i % 16];
        }
        return file;
    }
}
