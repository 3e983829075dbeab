package dev.farfield.documents.table.pages;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.TimeLimit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;

/** Opens a PDF within the limits. PDFBox unpacks a whole stream into memory, so each is measured before it gets that far. */
final class PdfBudget extends PDFParser {
    /** In pixels. A larger one is left out of a drawn page. */
    static final long LARGEST_PICTURE = 12_000_000;

    private static final long LONGEST_STREAM = 48L << 20;
    private static final Set<String> PACKINGS = Set.of(
            "FlateDecode",
            "Fl",
            "LZWDecode",
            "LZW",
            "RunLengthDecode",
            "RL",
            "ASCII85Decode",
            "A85",
            "ASCIIHexDecode",
            "AHx");

    private final Set<COSStream> measured = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean drawing;
    private long unpacked;
    private String exceeded = "";

    /** Takes whether pictures are needed. */
    PdfBudget(byte[] bytes, boolean drawing) throws IOException {
        super(new RandomAccessReadBuffer(bytes));
        this.drawing = drawing;
    }

    /** Refuses once a limit has been passed, also where PDFBox has swallowed the first refusal. */
    void check() {
        TimeLimit.check();
        if (!exceeded.isEmpty()) {
            throw new InvalidInputException("", exceeded + ": save the pages about exposure on their own");
        }
    }

    void refuse(String cause) {
        exceeded = cause;
        check();
    }

    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (dictionary.containsKey(COSName.W)) {
            measure(stream); // A cross-reference stream, which is used at once and never encrypted.
        }
        return stream;
    }

    @Override
    protected synchronized COSBase parseObjectDynamically(COSObjectKey key, boolean required) throws IOException {
        check();
        COSBase object = super.parseObjectDynamically(key, required);
        if (object instanceof COSStream stream) {
            measure(stream);
        }
        return object;
    }

    private void measure(COSStream stream) {
        if (!measured.add(stream)) {
            return;
        }
        if (COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))
                && (!drawing
                        || (long) stream.getInt(COSName.WIDTH) * stream.getInt(COSName.HEIGHT) > LARGEST_PICTURE)) {
            stream.removeItem(COSName.FILTER); // Nothing can unpack it now, whatever it really is.
            return;
        }
        COSBase named = stream.getFilters();
        List<? extends COSBase> filters =
                named instanceof COSArray several ? several.toList() : named == null ? List.of() : List.of(named);
        try (InputStream raw = stream.createRawInputStream()) {
            InputStream in = raw;
            for (int i = 0;
                    i < filters.size() && filters.get(i) instanceof COSName name && PACKINGS.contains(name.getName());
                    i++) {
                Meter meter = new Meter(i < filters.size() - 1);
                FilterFactory.INSTANCE.getFilter(name).decode(in, meter, stream, i);
                in = new ByteArrayInputStream(meter.toByteArray());
            }
        } catch (IOException damaged) {
            check(); // PDFBox meets the same damage if the stream matters.
        }
    }

    /** Counts what is unpacked, and keeps it only for a further filter. */
    private final class Meter extends ByteArrayOutputStream {
        private final boolean keep;
        private long length;

        Meter(boolean keep) {
            this.keep = keep;
        }

        @Override
        public synchronized void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] bytes, int from, int more) {
            length += more;
            unpacked += more;
            if (length > LONGEST_STREAM || unpacked > 2 * Limits.UNPACKED_BYTES) {
                refuse("the PDF unpacks to more than the limit of %d MB, or %d MB in one part"
                        .formatted(Limits.UNPACKED_BYTES >> 19, LONGEST_STREAM >> 20));
            }
            if (keep) {
                super.write(bytes, from, more);
            }
        }
    }
}
