package dev.farfield.documents.table.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report's text with one sentence to a row, so that what it says does not depend on where its lines break. */
public final class Prose {
    /** Patterns are slow on long text, so a sentence that goes on past this is cut at a space. */
    private static final int LONGEST_SENTENCE = 1_000;

    /** With the next line's first word, a line that was wrapped is at least this long. */
    private static final int FULL_LINE = 60;

    /** In heights of their letters, with room for double spacing. */
    private static final double WIDEST_SPACING = 2.9;

    private static final Pattern PLAIN_WORD = Pattern.compile("(?<![^ ])[a-z]{2,20}(?![^ ,.])");
    private static final Pattern OPEN_END = Pattern.compile(
            "(?:[,+=×±(]| (?:the|of|is|are|and|or|for|to|at|in|with|than|least|from|by|an?|not|cannot|be))$");
    private static final Pattern OPEN_START = Pattern.compile("[a-z+=×±(]|dB|[kMG]Hz|[-−]?\\d");
    private static final Pattern NEW_ITEM = Pattern.compile(
            "[^\\p{L}\\d(+=×±<>≤≥“\"-]|- |\\(?(?:\\d{1,2}|[a-z])[.)] ?\\p{L}"
                    + "|\\d{1,2}(?:\\.\\d{1,2}){0,3} \\p{Lu}\\p{L}{3}|\\p{Lu}[^ ]{0,20}(?: [^ .]{1,20}){0,3} ?[:：]|\\p{L}[^ ]{0,5} ?=");
    /** Labs leave out many a full stop. */
    private static final Pattern NEW_SENTENCE = Pattern.compile(
            "(?:Th(?:e|is|ere|ese)|An?|All|For|From|I[fnt]s?|When|Where|According|Antenna|Max\\w*|Min\\w*)\\b");

    private static final Pattern BROKEN_WORD =
            Pattern.compile("(?<!\\b(?:[Tt]une|low|half|time|source|frame|non|[Cc]o|worst))(?<=\\p{L}\\p{Ll})-$");

    /** A stop after a heading's number or an abbreviation, as in "Max. EIRP", ends no sentence. */
    private static final Pattern SENTENCE_END = Pattern.compile(
            "(?<=[\\p{L}\\d)%²]\\.) (?=\\p{Lu})(?<!^[\\d.]{1,12} |[ .]\\p{Ll}\\. |\\.\\p{Lu}\\. |\\b(?i:max|min|no|ant|freq|calc|approx|avg|fig|ref|sec|ch|co|vs)\\. )");

    /** Running titles and page numbers that may stand between two pages' text. */
    private static final int MOST_LINES_BETWEEN_PAGES = 5;

    private static final Pattern PAGE_NUMBER = Pattern.compile("(?i)page \\d|^\\d+(?: ?(?:/|of) ?\\d+)?$");

    private final List<Row> sentences = new ArrayList<>();

    /** The last line that left a sentence open, and where that sentence stands. */
    private @Nullable Row open;

    private int openAt;

    private Prose() {}

    /** A sentence has the line on which it starts. The rows of tables are not joined. */
    public static List<Row> sentences(List<Row> rows) {
        Prose prose = new Prose();
        rows.stream().map(Prose::withWholeFigures).forEach(prose::add);
        return prose.sentences;
    }

    /** Whether a line is the last of a sentence, which may be short enough to look like a heading of the table under it. */
    public static boolean endsSentence(String line, String above) {
        return line.endsWith(".") && (plainWords(line) == 3 || goesOn(above, line));
    }

    /** Whether the second line carries on a sentence that the first leaves open. */
    private static boolean goesOn(String line, String next) {
        if (!isOpen(line)) {
            return false;
        }
        // A few words with a capital and no stop are a heading, or the top of a table.
        return OPEN_END.matcher(line).find()
                || (plainWords(line) == 3
                        && line.length() + 1 + next.split(" ", 2)[0].length() >= FULL_LINE
                        && !NEW_ITEM.matcher(next).lookingAt()
                        && !NEW_SENTENCE.matcher(next).lookingAt()
                        && (next.contains(". ")
                                || next.endsWith(".")
                                || plainWords(next) == 3
                                || OPEN_START.matcher(next).lookingAt()));
    }

    private static Row withWholeFigures(Row row) {
        return new Row(
                row.line(), row.cells().stream().map(BrokenFigures::mend).toList(), row.places(), row.position());
    }

    private void add(Row row) {
        TimeLimit.check();
        boolean text = row.position() == Row.Position.OUTSIDE
                || (row.position() == Row.Position.UNKNOWN && row.cells().size() == 1);
        if (text && open != null && carriesOn(open, row)) {
            List<Row> own = split(row, List.of(), row.text());
            // It moves below any running titles, so that the next line finds it last.
            sentences.add(joined(sentences.remove(openAt), own.getFirst()));
            sentences.addAll(own.subList(1, own.size()));
            openAt = sentences.size() - 1;
            open = row;
            return;
        }
        boolean longCell = row.cells().getLast().length() > LONGEST_SENTENCE / 5;
        sentences.addAll(
                (text && row.cells().size() == 1) || longCell
                        ? split(row, label(row), row.cells().getLast())
                        : List.of(row));
        if (!text || isOpen(row.text())) {
            open = text ? row : null;
            openAt = sentences.size() - 1;
        }
    }

    private boolean carriesOn(Row line, Row row) {
        Place upper = line.place();
        Place lower = row.place();
        boolean next = upper.page() == lower.page()
                ? openAt == sentences.size() - 1
                        && lower.box().bottom() - upper.box().bottom()
                                <= WIDEST_SPACING * lower.box().height()
                : sentences.size() - 1 - openAt <= MOST_LINES_BETWEEN_PAGES
                        && !NEW_ITEM.matcher(row.text()).lookingAt()
                        && !PAGE_NUMBER.matcher(row.text()).find();
        return next
                && (row.filled().size() == 1 || Character.isLowerCase(row.text().charAt(0)))
                && sentences.get(openAt).text().length() < LONGEST_SENTENCE
                && goesOn(line.text(), row.text());
    }

    private static boolean isOpen(String line) {
        return line.length() >= FULL_LINE / 2
                && ".:：。!?".indexOf(line.charAt(line.length() - 1)) < 0
                && plainWords(line) > 0;
    }

    /** Counts no further than 3, which make a line prose. */
    private static long plainWords(String line) {
        return PLAIN_WORD.matcher(line).results().limit(3).count();
    }

    private static Row joined(Row start, Row rest) {
        String begun = start.cells().getLast();

        boolean broken = BROKEN_WORD.matcher(begun).find()
                && Character.isLowerCase(rest.text().charAt(0));
        String text =
                broken ? begun.substring(0, begun.length() - 1) : begun.matches(".*[^ ]-|.*/") ? begun : begun + " ";
        Place place = start.place();
        Place whole = new Place(
                place.line(),
                place.page(),
                place.area(),
                place.row(),
                place.page() == rest.place().page()
                        ? place.box().with(rest.place().box())
                        : place.box());
        return row(start, label(start), text + rest.text(), whole);
    }

    private static List<Row> split(Row row, List<String> label, String text) {
        List<Row> sentences = new ArrayList<>();
        Matcher stop = SENTENCE_END.matcher(text);
        for (int from = 0; from < text.length(); ) {
            int end = stop.find(from) ? stop.start() : text.length();
            if (end - from > LONGEST_SENTENCE) {
                int space = text.lastIndexOf(' ', from + LONGEST_SENTENCE);
                end = space > from ? space : from + LONGEST_SENTENCE;
            }
            sentences.add(row(row, from == 0 ? label : List.of(), text.substring(from, end), row.place()));
            from = text.startsWith(" ", end) ? end + 1 : end;
        }
        return sentences;
    }

    private static List<String> label(Row row) {
        return row.cells().subList(0, row.cells().size() - 1);
    }

    private static Row row(Row like, List<String> label, String text, Place place) {
        List<String> cells = Stream.concat(label.stream(), Stream.of(text)).toList();
        return new Row(like.line(), cells, List.of(place), like.position());
    }
}
