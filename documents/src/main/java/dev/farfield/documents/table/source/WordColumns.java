package dev.farfield.documents.table.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the columns of text with single spaces: each heading ends at its unit, and figures are counted from the right. */
final class WordColumns {
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[] ?(?:db|[kmg]hz|m?w|[cm]?m\\b|%|numeric|linear|[va]/m)[^()\\[\\]]{0,12}[)\\]]");
    private static final Pattern LABELS =
            Pattern.compile("(?i)^.*\\b(?:mode|radio|modulation|technology|protocol|(?<!frequency )band)\\b(?: type)?");
    private static final Pattern UNITLESS =
            Pattern.compile("(?i)(?:channel(?! freq)|(?:mpe |test )?(?:ratio|result|verdict))(?= +[^ (\\[]| *$)");

    private WordColumns() {}

    /** Adds the header as one row, and returns the way to split the rows below it. */
    static Function<Spaced.Line, List<String>> split(List<Spaced.Line> header, RowCollector rows) {
        String text = header.stream().map(line -> line.text().strip()).collect(Collectors.joining(" "));
        List<String> figures = new ArrayList<>();
        String labels = "";
        int from = 0;
        for (MatchResult unit : UNIT.matcher(text).results().toList()) {
            String heading = text.substring(from, unit.end());
            Matcher leading = LABELS.matcher(heading);
            if (from == 0 && leading.find()) {
                labels = leading.group();
                heading = heading.substring(leading.end());
            }
            addHeadings(heading, figures);
            from = unit.end();
        }
        addHeadings(text.substring(from), figures);

        boolean radio = labels.matches("(?i).*\\bradio\\b.*");
        List<String> headings = new ArrayList<>(radio ? List.of("Radio", "Mode") : List.of("Mode"));
        headings.addAll(figures);
        rows.add(header.getFirst().number(), headings);
        return line -> cells(line.words(), radio, figures.size());
    }

    private static void addHeadings(String text, List<String> headings) {
        String rest = text.strip();
        for (Matcher word = UNITLESS.matcher(rest); word.lookingAt(); word = UNITLESS.matcher(rest)) {
            headings.add(word.group());
            rest = rest.substring(word.end()).strip();
        }
        if (!rest.isEmpty()) {
            headings.add(rest);
        }
    }

    private static List<String> cells(List<String> words, boolean radio, int figures) {
        int labelWords = Math.max(0, words.size() - figures);
        List<String> cells = new ArrayList<>();
        int radioWords = radio ? Math.min(1, labelWords) : 0;
        if (radio) {
            cells.add(String.join(" ", words.subList(0, radioWords)));
        }
        cells.add(String.join(" ", words.subList(radioWords, labelWords)));
        cells.addAll(words.subList(labelWords, words.size()));
        return cells;
    }
}
