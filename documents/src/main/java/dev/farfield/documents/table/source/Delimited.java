package dev.farfield.documents.table.source;

import dev.farfield.core.InvalidInputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Finds what separates the cells of a text, and splits it. */
final class Delimited {
    private static final int SAMPLE_LINES = 400;
    private static final int LONGEST_LINE = 200_000;
    private static final Pattern DECLARED = Pattern.compile("\\s*\"?sep=([^\\n\"])\"?[ \\t;,]*(?=\\n)");
    private static final Pattern RULE = Pattern.compile("[\\s|:+=-]*---[\\s|:+=-]*");
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern BREAK_TAG = Pattern.compile("<br ?/?>");
    private static final Pattern MARKDOWN = Pattern.compile("\\*\\*|</?[bi]>|\\\\(?=\\p{Punct})");
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'++\\s*+[=+\\-@]");

    private Delimited() {}

    /** Empty where only spaces separate the cells. */
    static Optional<List<Row>> rows(String text) {
        if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw Limits.exceeded(LONGEST_LINE, "characters in a line");
        }
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return Optional.of(separated(
                    declared.group().replaceAll("[^\\n]", "") + text.substring(declared.end()),
                    declared.group(1).charAt(0)));
        }
        char separator = separator(
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList());
        return switch (separator) {
            case '|' -> Optional.of(markdown(text));
            case ' ' -> Optional.empty();
            default -> Optional.of(separated(text, separator));
        };
    }

    /** The right separator leaves numbers alone in their cells; a wrong one leaves them stuck to their neighbours. */
    private static char separator(List<String> sample) {
        char best = ' ';
        long most = 0;
        for (char separator : new char[] {'\t', '|', ';', ','}) {
            long score = sample.stream()
                    .mapToLong(line -> numbersIn(line, separator))
                    .sum();
            if (score > most) {
                best = separator;
                most = score;
            }
        }
        long spaced = sample.stream().mapToLong(line -> numbersIn(line, ' ')).sum();
        if (most > 0) {
            // Decimal commas and commas in prose make a few false cells.
            boolean headed = sample.stream()
                    .anyMatch(line -> line.contains(",") && numbersIn(line, ',') == 0 && line.length() < 2_000);

            return best == ',' && (most * 4 < spaced || (!headed && most < spaced)) ? ' ' : best;
        }
        return spaced > 0 ? ' ' : commonest(sample);
    }

    private static char commonest(List<String> sample) {
        String all = String.join("\n", sample);
        return Collections.max(
                List.of('\t', '|', ';', ','),
                Comparator.comparingLong(
                        mark -> all.chars().filter(c -> c == mark).count()));
    }

    private static long numbersIn(String line, char separator) {
        String[] cells =
                line.replace("\"", "").split(separator == ' ' ? " +" : Pattern.quote(String.valueOf(separator)), 100);
        if (cells.length < 2) {
            return 0;
        }
        return Arrays.stream(cells)
                .filter(cell -> cell.strip().indexOf('\t') < 0
                        && !cell.strip().contains("  ")
                        && Cells.isNumeric(Cells.clean(cell)))
                .count();
    }

    private static List<Row> separated(String text, char separator) {
        try {
            return quoted(text, separator, '"');
        } catch (InvalidInputException e) {
            if (separator == '\t' && e.reason().startsWith("a quote")) {
                return quoted(text, separator, null); // Text copied from a word processor has no quoting.
            }
            throw e;
        }
    }

    private static List<Row> quoted(String text, char separator, @Nullable Character quote) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setQuote(quote)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .setTrailingData(true)
                .get();
        RowCollector rows = new RowCollector();
        int line = 1;
        try (CSVParser parser = format.parse(new StringReader(text))) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Delimited::unguarded).toList();
                if (cells.stream().anyMatch(cell -> swallowsRows(cell, separator, cells.size()))) {
                    throw unclosedQuote(line);
                }
                rows.add(line, cells);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw unclosedQuote(line);
        }
        return rows.list();
    }

    /** Two stray quotes would hide the rows between them in one cell. */
    private static boolean swallowsRows(String cell, char separator, int width) {
        return cell.indexOf('\n') >= 0
                && width > 2
                && cell.chars().filter(c -> c == separator).count() >= width - 1
                && cell.lines().anyMatch(part -> numbersIn(part, separator) >= 2);
    }

    private static InvalidInputException unclosedQuote(int line) {
        return new InvalidInputException("line " + line, "a quote opens here and is not closed in its row");
    }

    /** Takes off the apostrophe that keeps a spreadsheet from running text as a formula. */
    private static String unguarded(String cell) {
        return cell.startsWith("'") && GUARDED_FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static List<Row> markdown(String text) {
        RowCollector rows = new RowCollector();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            if (line.length() > 5_000 || !RULE.matcher(line).matches()) {
                String[] cells = PIPE.split(line.startsWith("|") ? line.substring(1) : line, -1);
                rows.add(
                        number,
                        Arrays.stream(cells)
                                .map(cell -> MARKDOWN.matcher(
                                                BREAK_TAG.matcher(cell).replaceAll(" "))
                                        .replaceAll(""))
                                .toList());
            }
        }
        return rows.list();
    }
}
