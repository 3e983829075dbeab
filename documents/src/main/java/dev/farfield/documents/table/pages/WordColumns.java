package dev.farfield.documents.table.pages;

import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the columns of text with single spaces: each heading ends at its unit, and figures are counted from the right. */
final class WordColumns {
    private static final int HEADER_LINES = 40;
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[] ?(?:db|[kmg]hz|m?w|[cm]?m\\b|%|n[ue]m|linear|[va]/m)[^()\\[\\]]{0,12}[)\\]]");
    private static final Pattern LABELS =
            Pattern.compile("(?i)^.*\\b(?:mode|radio|modulation|technology|protocol|type|(?<!frequency )band)\\b");
    private static final Pattern UNITLESS = Pattern.compile(
            "(?i)(?:channel(?! freq)|calc\\w*\\.? (?:threshold|value|result)s?|(?:mpe |test )?(?:ratio|result|verdict))(?= +[^ (\\[]| *$)");
    private static final Pattern SUB_HEADING =
            Pattern.compile("(?i)wi-?fi|wlan|bluetooth|\\b(ble|bt|lte|gsm|lora|zigbee)\\b");
    private static final Pattern GLUE = Pattern.compile(
            "(?i)(?<=\\d) ?(±|\\+/-|~|–) ?(?=\\d)|(?<=\\d) (-) (?=\\d)|(?<=\\d) (?=(?:dB[a-z]?|[kMG]Hz|m?W|[cm]m|%)(?: |$))");
    private static final Pattern NOT_HEADER = Pattern.compile(
            ": |[:,]$|=|^For |^[^(]{60,}$|^[^(]*\\((?!.*\\()[^)]*\\)[^(]{40}|[a-z]{5}\\.$|^\\d+(\\.\\d+)*+\\.? [A-Z]|^(Table|Note) ");

    private final List<Passage> passages = new ArrayList<>();
    private boolean radio;
    private int figures;
    private boolean endsInUnit;

    private WordColumns() {}

    static List<Passage> in(List<Strip> lines) {
        WordColumns columns = new WordColumns();
        int from = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (holdsFigures(lines.get(i))) {
                columns.take(lines.subList(from, i), lines.get(i));
                from = i + 1;
            }
        }
        columns.text(lines.subList(from, lines.size()));
        return columns.passages;
    }

    /** A line with two numbers or more, which make up a fair part of it. */
    static boolean holdsFigures(Strip line) {
        List<String> words = words(line);
        int numbers = Cells.countNumeric(words, words.size());
        return numbers >= 2
                && numbers * 3 >= words.size()
                && !line.text().matches(".*(: |=).*|(?i).*page \\d+ ?(of|/) ?\\d+.*")
                && Strip.unitsIn(line.text()).size() < 2;
    }

    /** Takes a row of figures and the lines before it: where they end in a header, a new table starts. */
    private void take(List<Strip> before, Strip row) {
        int start = before.size();
        while (start > 0
                && before.size() - start < HEADER_LINES
                && !NOT_HEADER.matcher(before.get(start - 1).text()).find()
                && !before.get(start - 1).endsSentence(before.subList(0, start - 1))) {
            start--;
        }
        // A short line under the last heading that names a radio is a sub-heading.
        int end = before.size()
                - (before.size() > start + 1
                                && SUB_HEADING.matcher(before.getLast().text()).find()
                                && Strip.unitsIn(before.getLast().text()).isEmpty()
                        ? 1
                        : 0);
        String header = before.subList(start, end).stream().map(Strip::text).collect(Collectors.joining(" "));
        List<Strip> table = new ArrayList<>();
        if (UNIT.matcher(header).results().count() >= 2) {
            text(before.subList(0, start));
            table.add(Strip.evenly(before.get(start).line(), headings(header)));
            before.subList(end, before.size())
                    .forEach(line -> table.add(Strip.evenly(line.line(), List.of(line.text()))));
        } else {
            text(before);
        }
        // Far fewer numbers than columns are a line of text with numbers in it.
        if (figures == 0 || (table.isEmpty() && !before.isEmpty() && !fits(words(row)))) {
            text(List.of(row));
        } else {
            table.add(Strip.evenly(row.line(), cells(words(row))));
            passages.add(new Passage(0, true, table));
        }
    }

    private boolean fits(List<String> words) {
        return words.size() >= figures
                && Cells.countNumeric(words.subList(words.size() - figures, words.size()), figures) * 3 >= figures * 2;
    }

    private void text(List<Strip> lines) {
        lines.forEach(line -> passages.add(Passage.text(0, LooseTables.phrases(line))));
    }

    private List<String> headings(String text) {
        List<String> headings = new ArrayList<>();
        String labels = "";
        int from = 0;
        for (MatchResult unit : UNIT.matcher(text).results().toList()) {
            String heading = text.substring(from, unit.end());
            Matcher leading = LABELS.matcher(heading);
            if (from == 0 && leading.find()) {
                labels = leading.group();
                heading = heading.substring(leading.end());
            }
            addHeadings(heading, headings);
            from = unit.end();
        }
        addHeadings(text.substring(from), headings);
        figures = headings.size();
        endsInUnit = text.substring(from).isBlank();
        radio = labels.matches("(?i).*\\bradio\\b.*");
        headings.addAll(0, radio ? List.of("Radio", "Mode") : List.of("Mode"));
        return headings;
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

    private List<String> cells(List<String> all) {
        // A verdict whose heading has strayed to the front would shift every figure.
        List<String> words = endsInUnit && all.getLast().matches("(?i)pass\\w*|fail\\w*|compl\\w+")
                ? all.subList(0, all.size() - 1)
                : all;
        // A row that starts with a decimal and has no words has no label, so its last headings have run together.
        boolean unlabelled = words.getFirst().matches("-?\\d+\\.\\d+")
                && !words.getFirst().equals("802.11")
                && Cells.countNumeric(words, words.size()) == words.size();
        int labelWords = unlabelled ? 0 : Math.max(0, words.size() - figures);
        List<String> cells = new ArrayList<>();
        int radioWords = radio ? Math.min(1, labelWords) : 0;
        if (radio) {
            cells.add(String.join(" ", words.subList(0, radioWords)));
        }
        cells.add(String.join(" ", words.subList(radioWords, labelWords)));
        cells.addAll(words.subList(labelWords, Math.min(words.size(), labelWords + figures)));
        cells.addAll(Collections.nCopies(Math.max(0, figures - words.size()), ""));
        return cells;
    }

    private static List<String> words(Strip line) {
        return List.of(GLUE.matcher(line.text()).replaceAll("$1$2").split(" +", -1));
    }
}
