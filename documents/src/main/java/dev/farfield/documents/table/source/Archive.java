package dev.farfield.documents.table.source;

import dev.farfield.core.InvalidInputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Streams the XML parts of a workbook or Word file, counting what it unpacks so that a small file cannot fill the heap. */
public final class Archive {
    /** The parser holds a whole tag or comment in memory, so each is limited too. */
    private static final int LONGEST_TOKEN = 1 << 20;

    private static final int DEPTH = 100;

    /** Receives the events of one part. */
    public interface Reader {
        void start(XMLStreamReader element);

        default void text(String text) {}

        default void end(String name) {}
    }

    private final ZipFile zip;
    private final String kind;
    private long unpacked;
    private long unpackedAtLastEvent;

    /** Whether the bytes are one. Refuses the older Office formats, saying what to do. */
    public static boolean isOne(byte[] bytes) {
        if (Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    "", "this is an older Office file or has a password: save it as XLSX or DOCX without one");
        }
        return Text.startsWith(bytes, 'P', 'K', 3, 4);
    }

    public Archive(byte[] bytes) {
        try {
            // Over a byte array, so there is nothing to close.
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            boolean word =
                    new String(bytes, 0, Math.min(bytes.length, 8_000), StandardCharsets.ISO_8859_1).contains("word/");
            throw new InvalidInputException(
                    "", "the " + (word ? "Word file" : "workbook") + " is damaged: it cannot be unpacked");
        }
        kind = isWordFile() ? "Word file" : "workbook";
    }

    public boolean isWordFile() {
        return has("word/document.xml");
    }

    public boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    public void read(String part, Reader reader) {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw damaged("its part " + Cells.quote(part) + " is missing");
        }
        if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
            throw damaged("it is packed in a way that Office files do not use");
        }
        if (entry.getSize() > Limits.UNPACKED_BYTES) {
            throw tooLarge();
        }
        try (InputStream in = counted(zip.getInputStream(entry))) {
            XMLStreamReader xml = parsers().createXMLStreamReader(in);
            while (xml.hasNext()) {
                unpackedAtLastEvent = unpacked;
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> reader.start(xml);
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> reader.text(xml.getText());
                    case XMLStreamConstants.END_ELEMENT -> reader.end(xml.getLocalName());
                    case XMLStreamConstants.DTD -> throw damaged("it declares a document type");
                    default -> {}
                }
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged("its part " + Cells.quote(part) + " cannot be read");
        }
    }

    /** An attribute in any namespace; empty where it is absent. */
    public static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    InvalidInputException damaged(String how) {
        return new InvalidInputException("", "the " + kind + " is damaged: " + how);
    }

    private InvalidInputException tooLarge() {
        return new InvalidInputException(
                "", "the " + kind + " unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MB");
    }

    private static XMLInputFactory parsers() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEPTH);
        // Without a DTD no entity can grow, and newer JDKs count each plain &amp; against these.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return factory;
    }

    private InputStream counted(InputStream packed) {
        return new FilterInputStream(packed) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                unpacked += Math.max(count, 0);
                if (unpacked > Limits.UNPACKED_BYTES) {
                    throw tooLarge();
                }
                if (unpacked - unpackedAtLastEvent > LONGEST_TOKEN) {
                    throw damaged("it holds an oversized XML tag");
                }
                return count;
            }
        };
    }
}
