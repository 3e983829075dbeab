package dev.farfield.documents.table.source;

import dev.farfield.core.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/** An XLSX file, read as a stream: only the cells' stored values are kept. */
public final class Workbook {
    private final Archive archive;
    private final Map<String, String> partsById = new HashMap<>();
    private final Map<String, String> partsByType = new HashMap<>();
    private final Map<String, String> sheetIds = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final List<String> strings = new ArrayList<>();
    private final NumberFormats formats = new NumberFormats();

    public Workbook(Archive archive) {
        this.archive = archive;
        if (!archive.has("xl/workbook.xml")) {
            throw new InvalidInputException(
                    "", "this is neither an XLSX workbook nor a DOCX file: save it as one of those, or as PDF or CSV");
        }
        archive.read("xl/_rels/workbook.xml.rels", this::relationship);
        archive.read("xl/workbook.xml", this::sheet);
        if (sheetIds.isEmpty()) {
            throw archive.damaged("it has no sheets");
        }
        String styles = partsByType.get("styles");
        if (styles != null && archive.has(styles)) {
            archive.read(styles, formats);
        }
        String shared = partsByType.get("sharedStrings");
        if (shared != null && archive.has(shared)) {
            archive.read(shared, new SharedStrings(strings));
        }
    }

    /** The sheets' names in order, with hidden ones last. */
    public List<String> sheets() {
        return sheetIds.keySet().stream()
                .sorted(Comparator.comparing(hidden::contains))
                .toList();
    }

    public Source read(String sheet) {
        String part = partsById.get(sheetIds.getOrDefault(sheet, ""));
        if (part == null) {
            throw new InvalidInputException(
                    "", "the workbook has no sheet " + Cells.quote(sheet) + "; it has " + String.join(", ", sheets()));
        }
        SheetReader reader = new SheetReader(strings, formats);
        archive.read(part, reader);
        return new Source(reader.rows(), List.of(), false);
    }

    private void relationship(XMLStreamReader element) {
        String target = Archive.attribute(element, "Target");
        String type = Archive.attribute(element, "Type");
        if (!target.isEmpty() && target.length() + type.length() < 1_000 && partsById.size() < 10 * Limits.SHEETS) {
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            partsById.put(Cells.shorten(Archive.attribute(element, "Id"), 100), part);
            partsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
        }
    }

    private void sheet(XMLStreamReader element) {
        if (element.getLocalName().equals("sheet")) {
            if (sheetIds.size() == Limits.SHEETS) {
                throw Limits.exceeded(Limits.SHEETS, "sheets");
            }
            String name = Cells.shorten(Cells.clean(Archive.attribute(element, "name")), 100);
            sheetIds.put(name, Cells.shorten(Archive.attribute(element, "id"), 100));
            if (Archive.attribute(element, "state").endsWith("idden")) {
                hidden.add(name);
            }
        }
    }

    /** The texts that cells refer to by number. */
    private static final class SharedStrings implements Archive.Reader {
        private final List<String> strings;
        private final CellText text = new CellText();
        private long characters;

        SharedStrings(List<String> strings) {
            this.strings = strings;
        }

        @Override
        public void start(XMLStreamReader element) {
            text.start(element.getLocalName());
        }

        @Override
        public void text(String more) {
            text.append(more);
        }

        @Override
        public void end(String name) {
            text.end(name);
            if (name.equals("si")) {
                strings.add(text.take());
                characters += strings.getLast().length();
                if (strings.size() > Limits.CELLS / 2 || characters > Limits.CHARACTERS) {
                    throw new InvalidInputException(
                            "", "the workbook holds more text than the limit allows: save the sheet on its own");
                }
            }
        }
    }
}
