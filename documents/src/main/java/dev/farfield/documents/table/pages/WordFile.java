package dev.farfield.documents.table.pages;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.source.Archive;
import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the paragraphs and tables of a DOCX file as they would print: without deleted or hidden text. */
public final class WordFile implements Archive.Reader {
    /** Word's cells have no place on a page, so each column of its grid gets this width. */
    private static final double COLUMN = 10;

    private static final Set<String> UNPRINTED =
            Set.of("del", "moveFrom", "Fallback", "rPrChange", "tcPrChange", "trPrChange", "pPr");

    private final List<Passage> passages = new ArrayList<>();
    private final Deque<OpenTable> tables = new ArrayDeque<>();
    private final StringBuilder paragraph = new StringBuilder();
    private final StringBuilder run = new StringBuilder();
    private boolean inText;
    private boolean raised;
    private boolean hidden;
    private int unprinted;
    private int tiles;
    private long characters;

    private WordFile() {}

    public static Source read(Archive archive) {
        WordFile reader = new WordFile();
        // The running header often has the FCC ID.
        Stream.of("word/document.xml", "word/header1.xml", "word/header2.xml")
                .filter(archive::has)
                .forEach(part -> archive.read(part, reader));
        if (reader.passages.isEmpty()) {
            throw new InvalidInputException(
                    "", "this Word file has no text: if its tables are pictures, type or paste their figures");
        }
        return new Source(PassageRows.of(reader.passages), List.of(), true);
    }

    @Override
    public void start(XMLStreamReader element) {
        String name = element.getLocalName();
        String value = Archive.attribute(element, "val");
        OpenTable table = tables.peek();
        if (UNPRINTED.contains(name)) {
            unprinted++;
        }
        if (table != null && name.equals("del") && table.inRowProperties) {
            table.deleted = true;
        }
        if (unprinted > 0) {
            return;
        }
        switch (name) {
            case "t" -> inText = true;
            case "vertAlign" -> raised = value.equals("superscript");
            case "vanish" -> hidden = !value.matches("0|false|off");
            case "tab" -> run.append('\t');
            case "br", "cr" -> run.append('\n');
            case "noBreakHyphen" -> run.append('-');
            case "sym" ->
                run.append(Raised.symbol(
                        Character.toString(0xF000 | (Integer.parseInt(Archive.attribute(element, "char"), 16) & 0xFF)),
                        Archive.attribute(element, "font").equals("Symbol")));
            case "tbl" -> tables.push(new OpenTable());
            default -> {
                if (table != null) {
                    table.start(name, value);
                }
            }
        }
        count(name.equals("tc") ? 1 : 0, 1);
    }

    @Override
    public void text(String text) {
        if (inText) {
            text.chars().forEach(c -> run.append(Raised.symbol(Character.toString(c), true)));
            count(0, text.length());
        }
    }

    @Override
    public void end(String name) {
        inText = false;
        OpenTable table = tables.peek();
        if (UNPRINTED.contains(name)) {
            unprinted--;
        } else if (unprinted > 0) {
            return;
        } else if (name.equals("r")) {
            paragraph.append(
                    hidden
                            ? ""
                            : raised ? Raised.after(paragraph, run.toString().strip()) : run);
            run.setLength(0);
            raised = false;
            hidden = false;
        } else if (name.equals("p")) {
            paragraph.toString().lines().filter(line -> !line.isBlank()).forEach(line -> line(line, table));
            paragraph.setLength(0);
        } else if (table != null && name.equals("tbl")) {
            tables.pop();
            if (!table.rows.isEmpty()) {
                passages.add(new Passage(0, true, table.rows));
            }
        } else if (table != null) {
            table.end(name);
        }
    }

    private void line(String text, @Nullable OpenTable table) {
        count(1, 0);
        if (table != null) {
            table.lines.add(Cells.clean(text));
        } else {
            passages.add(Passage.text(
                    0,
                    new Strip(
                            0,
                            Arrays.stream(text.strip().split("\\t+", 50))
                                    .map(part -> new Tile(part, Box.NONE))
                                    .toList())));
        }
    }

    private void count(int moreTiles, int moreCharacters) {
        tiles += moreTiles;
        characters += moreCharacters;
        if (tiles > Limits.CELLS / 10 || characters > Limits.CHARACTERS / 4) {
            throw new InvalidInputException(
                    "",
                    "the Word file holds more text than the limit allows: save the pages about exposure on their own");
        }
        if (run.length() + paragraph.length() > Limits.CELL_LENGTH) {
            throw Limits.exceeded(Limits.CELL_LENGTH, "characters in a paragraph");
        }
    }

    private static final class OpenTable {
        private final List<Strip> rows = new ArrayList<>();
        private final List<Tile> row = new ArrayList<>();
        private final List<String> lines = new ArrayList<>();
        private int column;
        private int span = 1;
        private boolean mergedDown;
        private boolean mergedAcross;
        private boolean inRowProperties;
        private boolean deleted;

        void start(String name, String value) {
            switch (name) {
                case "trPr" -> inRowProperties = true;
                case "gridBefore" -> column = Math.clamp(Integer.parseInt(value), 0, Limits.COLUMNS);
                case "gridSpan" -> span = Math.clamp(Integer.parseInt(value), 1, Limits.COLUMNS);
                case "vMerge" -> mergedDown = !value.equals("restart");
                case "hMerge" -> mergedAcross = !value.equals("restart");
                default -> {}
            }
        }

        void end(String name) {
            inRowProperties &= !name.equals("trPr");
            if (name.equals("tc")) {
                row.add(cell(new Box(column * COLUMN, 0, (column + span) * COLUMN, 0)));
                column += span;
                lines.clear();
                span = 1;
                mergedDown = false;
                mergedAcross = false;
                if (row.size() > Limits.COLUMNS) {
                    throw Limits.exceeded(Limits.COLUMNS, "columns");
                }
            } else if (name.equals("tr")) {
                if (!deleted && !row.isEmpty()) {
                    rows.add(new Strip(0, List.copyOf(row)));
                }
                row.clear();
                column = 0;
                deleted = false;
            }
        }

        private Tile cell(Box box) {
            Tile own = new Tile(List.copyOf(lines), box, false);
            if (mergedAcross && !row.isEmpty()) {
                return row.removeLast().followedBy(own);
            }
            return !mergedDown || rows.isEmpty()
                    ? own
                    : rows.getLast().tiles().stream()
                            .filter(above -> above.box().left() == box.left())
                            .findFirst()
                            .map(above -> new Tile(above.lines(), box, true))
                            .orElse(own);
        }
    }
}
