package dev.farfield.documents.report.layout;

import dev.farfield.core.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A font for the characters that the bundled one lacks, such as Chinese, Japanese and Korean. */
public final class ExtraFont {

    private static final String FIELD = "font";

    private final byte[] file;
    private final CmapLookup characters;
    private final String family;

    private ExtraFont(byte[] file) throws IOException {
        this.file = file;
        try (TrueTypeFont font = parse();
                PDDocument trial = new PDDocument()) {
            characters = font.getUnicodeCmapLookup();
            family = Objects.requireNonNullElse(font.getNaming().getFontFamily(), font.getName());
            if (font.getGlyph() == null) {
                throw new IOException("The font has no outlines");
            }
            // Refuses a font whose licence flags forbid embedding.
            PDType0Font.load(trial, font, true);
        }
    }

    /** Reads a TrueType font, or the first of a collection, and refuses one that a PDF cannot embed. */
    public static ExtraFont of(byte[] file) {
        if (startsWith(file, "OTTO")) {
            throw new InvalidInputException(
                    FIELD, "this font has PostScript outlines, which cannot be embedded; use its TrueType (.ttf) form");
        }
        try {
            return new ExtraFont(file.clone());
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException(
                    FIELD, "this is not a TrueType font (.ttf or .ttc) that allows embedding in a document");
        }
    }

    boolean has(int codePoint) {
        return characters.getGlyphId(codePoint) != 0;
    }

    BitSet characters() {
        BitSet all = new BitSet();
        IntStream.range(0, 0x40000).filter(this::has).forEach(all::set);
        return all;
    }

    String family() {
        return family;
    }

    /** Returns a font file with these characters only. */
    byte[] subset(Set<Integer> codePoints) throws IOException {
        try (TrueTypeFont font = parse()) {
            TTFSubsetter subsetter = new TTFSubsetter(
                    font,
                    List.of(
                            "OS/2", "cmap", "cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name",
                            "post", "prep"));
            // Its character map cannot go beyond the basic plane.
            codePoints.stream().filter(Character::isBmpCodePoint).forEach(subsetter::add);
            var out = new ByteArrayOutputStream();
            subsetter.writeToStream(out);
            return out.toByteArray();
        }
    }

    /**
     * Returns the font for a PDF to embed. From the whole font PDFBox would name each glyph by its lowest code point,
     * which for many ideographs is a radical's, and searching or copying would give the wrong character.
     */
    TrueTypeFont parse(Set<Integer> codePoints) throws IOException {
        return codePoints.stream().allMatch(Character::isBmpCodePoint)
                ? new TTFParser(true).parse(new RandomAccessReadBuffer(subset(codePoints)))
                : parse();
    }

    private TrueTypeFont parse() {
        try {
            List<TrueTypeFont> fonts = new ArrayList<>();
            if (startsWith(file, "ttcf")) {
                // The collection holds only memory, and its fonts read from it for as long as they live.
                new TrueTypeCollection(new ByteArrayInputStream(file)).processAllFonts(fonts::add);
            } else {
                fonts.add(new TTFParser().parse(new RandomAccessReadBuffer(file)));
            }
            fonts.getFirst().setEnableGsub(false);
            return fonts.getFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean startsWith(byte[] file, String tag) {
        return file.length > 4 && new String(file, 0, 4, StandardCharsets.ISO_8859_1).equals(tag);
    }
}
