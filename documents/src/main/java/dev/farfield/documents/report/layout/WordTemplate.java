package dev.farfield.documents.report.layout;

import dev.farfield.core.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeader;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;

/** A Word document with placeholders such as {{model}}. A placeholder is only ever a name that is looked up. */
public final class WordTemplate {

    private static final String FIELD = "template";
    private static final int MOST_XML_BYTES = 10 << 20;
    private static final int MOST_BYTES = 60 << 20;
    private static final int MOST_NAMED = 10;
    private static final int USUAL_WIDTH_TWIPS = 9026;

    /** The names that a template may use. A part is a table or a section, and needs a paragraph of the body to itself. */
    public record Vocabulary(Set<String> texts, Set<String> pictures, Set<String> parts) {}

    /**
     * What fills a template.
     *
     * @param closing goes at the end
     * @param mark goes into each header that does not have it already; may be empty
     */
    public record Filling(
            UnaryOperator<String> texts,
            Map<String, Logo> pictures,
            BiConsumer<String, Outline> parts,
            Consumer<Outline> closing,
            String mark) {}

    private final byte[] file;
    private final Vocabulary vocabulary;
    private final Set<String> used = new HashSet<>();

    private WordTemplate(byte[] file, Vocabulary vocabulary) {
        this.file = file.clone();
        this.vocabulary = vocabulary;
    }

    /** Reads a template, and refuses one that cannot be filled, naming each fault. */
    public static WordTemplate of(byte[] file, Vocabulary vocabulary) {
        WordTemplate template = new WordTemplate(file, vocabulary);
        Set<String> faults = new LinkedHashSet<>();
        try (XWPFDocument word = template.open()) {
            roots(word).forEach((root, part) -> {
                TemplateText.in(root, part).forEach(text -> template.check(word, text, faults));
                if (TemplateText.fieldCodes(root).contains("{{")) {
                    faults.add("a placeholder stands in the code of a Word field; type it as ordinary text");
                }
            });
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException(
                    FIELD, "this is not a Word document (.docx), or it is damaged or has a password");
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(
                    FIELD,
                    faults.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                            + (faults.size() > MOST_NAMED
                                    ? "; and " + (faults.size() - MOST_NAMED) + " more faults"
                                    : ""));
        }
        return template;
    }

    public boolean uses(String name) {
        return used.contains(name);
    }

    private XWPFDocument open() throws IOException {
        // A small file can unpack to a great deal, and XML takes many times its size in memory.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            int left = MOST_BYTES;
            int xmlLeft = MOST_XML_BYTES;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                int size = zip.readNBytes(left + 1).length;
                left -= size;
                xmlLeft -= entry.getName().matches("(?i).*\\.(xml|rels)") ? size : 0;
                if (left < 0 || xmlLeft < 0) {
                    throw new InvalidInputException(
                            FIELD, "unpacked, it may hold at most 60 MB, and 10 MB of that text");
                }
            }
        }
        XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(file));
        if (!word.getPackagePart().getContentType().equals(XWPFRelation.DOCUMENT.getContentType())) {
            throw new InvalidInputException(
                    FIELD, "save it as a plain Word document (.docx), not as .dotx or with macros");
        }
        return word;
    }

    private static Map<XmlObject, IBody> roots(XWPFDocument word) {
        Map<XmlObject, IBody> roots = new LinkedHashMap<>();
        roots.put(word.getDocument(), word);
        Stream.concat(word.getHeaderList().stream(), word.getFooterList().stream())
                .forEach(part -> roots.put(part._getHdrFtr(), part));
        Stream.concat(word.getFootnotes().stream(), word.getEndnotes().stream())
                .forEach(note -> roots.put(note.getCTFtnEdn(), note));
        return roots;
    }

    private void check(XWPFDocument word, TemplateText text, Set<String> faults) {
        String rest = TemplateText.PLACEHOLDER.matcher(text.text).replaceAll("");
        if (rest.contains("{{") || rest.contains("}}")) {
            faults.add("the braces do not pair up in \"" + brief(text.text) + "\"");
        }
        for (String name : text.names()) {
            used.add(name);
            String shown = "{{" + brief(name) + "}}";
            if (vocabulary.parts().contains(name)) {
                if (!rest.isBlank()
                        || text.names().size() > 1
                        || anchor(word, text).isEmpty()) {
                    faults.add(shown + " needs a paragraph of its own, outside tables, boxes, headers and footers");
                }
            } else if (vocabulary.pictures().contains(name)) {
                if (!text.takesPictures()) {
                    faults.add(shown + " is a picture, which cannot go in a text box");
                }
            } else if (!vocabulary.texts().contains(name)) {
                faults.add(shown + " is not a known placeholder");
            }
        }
    }

    private static String brief(String text) {
        return Glyphs.printable(text.length() <= 60 ? text : text.substring(0, 60) + "…");
    }

    private static Optional<XWPFParagraph> anchor(XWPFDocument word, TemplateText text) {
        return word.getParagraphs().stream()
                .filter(each -> each.getCTP().equals(text.paragraph))
                .findFirst();
    }

    public byte[] fill(Filling filling) {
        try (XWPFDocument word = open()) {
            List<Map.Entry<XWPFParagraph, String>> parts = new ArrayList<>();
            roots(word)
                    .forEach((root, part) -> TemplateText.in(root, part).forEach(text -> {
                        text.names().stream()
                                .filter(vocabulary.parts()::contains)
                                .forEach(name ->
                                        parts.add(Map.entry(anchor(word, text).orElseThrow(), name)));
                        text.fill(
                                name -> vocabulary.texts().contains(name)
                                        ? filling.texts().apply(name)
                                        : "",
                                filling.pictures());
                    }));
            Outline outline = Outline.inserted();
            TemplateStyles styles = new TemplateStyles(word);
            for (var part : parts) {
                insert(part.getKey(), outline.blocksOf(out -> filling.parts().accept(part.getValue(), out)), styles);
            }
            insert(word.createParagraph(), outline.blocksOf(filling.closing()), styles);
            mark(word, filling.mark());
            var out = new ByteArrayOutputStream();
            word.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (XmlException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void insert(XWPFParagraph anchor, List<Block> blocks, TemplateStyles styles) throws IOException {
        XWPFDocument word = anchor.getDocument();
        new DocxBlocks(new DocxPlace(anchor, width(anchor), styles)).write(blocks);
        int position = word.getPosOfParagraph(anchor);
        // The paragraph stays where it ends a section, holds a page break, or keeps two tables apart.
        if (section(anchor) == null
                && !anchor.isPageBreak()
                && anchor.getRuns().stream().allMatch(run -> run.getCTR().sizeOfBrArray() == 0)
                && position > 0
                && word.getBodyElements().get(position - 1) instanceof XWPFParagraph) {
            word.removeBodyElement(position);
        }
    }

    private static @Nullable CTSectPr section(XWPFParagraph paragraph) {
        return paragraph.getCTP().isSetPPr() ? paragraph.getCTP().getPPr().getSectPr() : null;
    }

    /** Returns the width of the text in the paragraph's section, whose settings stand at its end. */
    private static int width(XWPFParagraph anchor) {
        XWPFDocument word = anchor.getDocument();
        CTSectPr section = word.getParagraphs().stream()
                .dropWhile(each -> !each.equals(anchor))
                .flatMap(each -> Stream.ofNullable(section(each)))
                .findFirst()
                .orElse(word.getDocument().getBody().getSectPr());
        if (section == null || !section.isSetPgSz() || !section.isSetPgMar()) {
            return USUAL_WIDTH_TWIPS;
        }
        long emu = POIXMLUnits.parseLength(section.getPgSz().xgetW())
                - POIXMLUnits.parseLength(section.getPgMar().xgetLeft())
                - POIXMLUnits.parseLength(section.getPgMar().xgetRight());
        return (int) (emu / Units.EMU_PER_DXA);
    }

    private static void mark(XWPFDocument word, String mark) {
        if (mark.isEmpty()) {
            return;
        }
        List<XWPFHeader> headers = word.getHeaderList();
        for (XWPFHeader header : headers.isEmpty() ? List.of(word.createHeader(HeaderFooterType.DEFAULT)) : headers) {
            if (!header.getText().contains(mark)) {
                XWPFParagraph line = header.createParagraph();
                line.setAlignment(ParagraphAlignment.RIGHT);
                XWPFRun run = line.createRun();
                run.setText(mark);
                run.setBold(true);
                run.setColor(Tone.BAD.ink());
            }
        }
    }
}
