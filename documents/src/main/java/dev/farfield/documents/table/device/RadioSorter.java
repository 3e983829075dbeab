package dev.farfield.documents.table.device;

import dev.farfield.core.Numbers;
import dev.farfield.documents.table.description.AboutSums;
import dev.farfield.documents.table.description.Description;
import dev.farfield.documents.table.description.PrintedTotals.Total;
import dev.farfield.documents.table.evidence.Trials;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Technology.Family;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.rows.Naming;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.TimeLimit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gives each row of a report its radio. The rows of one radio are alternatives, so two that the report sums, in words
 * or in figures, must not share one.
 */
public final class RadioSorter {
    private static final Pattern ONE_PORT =
            Pattern.compile("(?:ant(?:enna)?|chain|port|tx)?[ .#_-]{0,2}[0-9a-h]|main|aux(?:iliary)?");

    private static final Pattern NUMBERED = Pattern.compile("(?i)\\b(?:module|radio|transmitter|chip) ?#?[0-9a-d]\\b");
    private static final Pattern LOW_ENERGY = Pattern.compile("(?<![a-z])(b|bt)?le(?![a-z])|low energy");
    private static final Pattern THREAD = Pattern.compile("thread");
    /** Of the limit. */
    private static final double SLIGHT_SHARE = 0.02;
    /** Frequencies further apart than this are seldom one radio's. */
    private static final double SAME_BAND = 1.3;

    private final List<SortedRow> rows;
    private final AboutSums sums;
    private final Notes notes;

    private RadioSorter(List<SortedRow> rows, AboutSums sums, Notes notes) {
        this.rows = rows;
        this.sums = sums;
        this.notes = notes;
    }

    /** A row's radio is empty where nothing names it. */
    public static Function<FigureRow, String> sort(
            List<FigureRow> entries, Description description, List<String> ruleSets, Trials trials, Notes notes) {
        List<SortedRow> rows =
                entries.stream().map(entry -> new SortedRow(entry, trials)).toList();
        RadioSorter sorter = new RadioSorter(rows, description.sums(), notes);
        sorter.byNames();
        sorter.byWords();
        sorter.byTotals(description.totals(), ruleSets, trials.decimals());
        IdentityHashMap<FigureRow, String> radios = new IdentityHashMap<>();
        rows.forEach(row -> radios.put(row.entry(), row.radio()));
        return entry -> radios.getOrDefault(entry, "");
    }

    /** A report seldom has a radio column, and taking all its rows as alternatives would leave out the sum. */
    private void byNames() {
        Set<Family> families = rows.stream()
                .flatMap(row -> row.technology().families().stream())
                .collect(Collectors.toSet());
        for (SortedRow row : rows) {
            FigureRow entry = row.entry();
            // A label that is centred on its rows stands beside only one of them.
            Set<Family> own = row.technology().families().isEmpty()
                            && families.size() == 1
                            && entry.text(Meaning.MODE).isEmpty()
                    ? families
                    : row.technology().families();
            row.giveTo(
                    entry.hasColumn(Meaning.RADIO)
                                    || !entry.cells(Meaning.RADIO).isEmpty()
                            ? entry.text(Meaning.RADIO)
                            : own.isEmpty() ? "" : own.iterator().next().label());
        }
    }

    private void byWords() {
        divide(RadioSorter::numbered);
        divide(this::wifiBand);
        divide(row -> sums.ofLteAndNr() && row.isNr() ? "NR" : "");
        divide(row -> sums.ofLowEnergyAndClassic() && row.isCalled(LOW_ENERGY) ? "LE" : "");
        divide(row -> sums.ofThreadAndZigbee() && row.isCalled(THREAD) ? "Thread" : "");
        // A row for the antennas together has the sum in it already.
        for (List<SortedRow> radio : byRadio(rows)) {
            if (sums.ofAntennas()
                    && radio.stream()
                            .allMatch(row ->
                                    ONE_PORT.matcher(Cells.fold(row.antenna())).matches())) {
                divide(radio, SortedRow::antenna);
            }
        }
        if (sums.affirmed() && !sums.denied()) {
            List<SortedRow> unnamed =
                    rows.stream().filter(row -> row.radio().isEmpty()).toList();
            NavigableSet<Double> bands = new TreeSet<>();
            unnamed.stream()
                    .mapToDouble(SortedRow::megahertz)
                    .sorted()
                    .filter(megahertz -> bands.isEmpty() || megahertz > SAME_BAND * bands.last())
                    .forEachOrdered(bands::add);
            divide(unnamed, row -> Numbers.exact(Objects.requireNonNull(bands.floor(row.megahertz()))) + " MHz");
        }
    }

    /** Such as "Module 2", in its name or sub-heading. */
    private static String numbered(SortedRow row) {
        return NUMBERED.matcher(
                        row.entry().text(Meaning.MODE) + " | " + row.entry().section())
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    private String wifiBand(SortedRow row) {
        Set<Family> families = row.technology().families();
        double megahertz = row.megahertz();
        if (!sums.ofWifiBands() || !(families.isEmpty() || families.contains(Family.WIFI))) {
            return "";
        }
        if (megahertz >= 5_925 && megahertz <= 7_125 && sums.ofSixGigahertz()) {
            return "6 GHz";
        }
        if (megahertz >= 4_900 && megahertz <= 7_125) {
            return !sums.ofTwoFiveGigahertzBands() ? "5 GHz" : megahertz < 5_400 ? "5 GHz low" : "5 GHz high";
        }
        return megahertz >= 2_400 && megahertz <= 2_500 ? "2.4 GHz" : "";
    }

    private void divide(Function<SortedRow, String> part) {
        byRadio(rows).forEach(radio -> divide(radio, part));
    }

    private void divide(List<SortedRow> radio, Function<SortedRow, String> part) {
        Map<String, List<SortedRow>> parts = radio.stream().collect(Collectors.groupingBy(part));
        if (parts.size() > 1) {
            String whole = radio.getFirst().radio();
            notes.add(
                    "By what the document says, modes of %s may transmit together, so they are given to several radios"
                            .formatted(Cells.quote(name(radio.getFirst()))));
            parts.remove("");
            parts.forEach((name, own) -> giveToNewRadio(own, (whole + " " + name).strip()));
        }
    }

    private void byTotals(List<Total> totals, List<String> ruleSets, Decimals decimals) {
        if (totals.isEmpty()) {
            return;
        }
        SummedRows printed = new SummedRows(rows, ruleSets, decimals);
        // The highest first, since its radios may well account for the others.
        totals.stream()
                .sorted(Comparator.comparingDouble(Total::value).reversed())
                .forEachOrdered(total -> byTotal(total, printed));
    }

    private void byTotal(Total total, SummedRows printed) {
        if (printed.accountFor(total)) {
            return;
        }
        List<SortedRow> summed = printed.behind(total);
        double shortfall = summed.isEmpty() && printed.coverEveryRadio() ? printed.shortfall(total) : 0;
        String note = "The total %s is more than the printed results add up to, so it may count a radio that has no row"
                .formatted(total.text());
        if (shortfall > SLIGHT_SHARE && printed.holdsATermOf(total)) {
            notes.addOmission(note, total.line());
        } else if (shortfall > 0) {
            notes.add(note, total.line());
        }
        for (List<SortedRow> ofOneRadio :
                byRadio(rows.stream().filter(summed::contains).toList())) {
            if (ofOneRadio.size() > 1) {
                notes.add(
                        "The total %s adds modes of %s, so they are given to several radios"
                                .formatted(total.text(), Cells.quote(name(ofOneRadio.getFirst()))),
                        total.line());
                divideAround(ofOneRadio);
            }
        }
    }

    /** Each of these takes the rows of their radio that are most like it. */
    private void divideAround(List<SortedRow> summed) {
        SortedRow first = summed.getFirst();
        Map<SortedRow, List<SortedRow>> parts = rows.stream()
                .filter(row -> row.radio().equals(first.radio()))
                .collect(Collectors.groupingBy(row -> Collections.min(summed, row.byLikeness())));
        summed.stream().skip(1).forEach(row -> giveToNewRadio(parts.getOrDefault(row, List.of()), name(first)));
    }

    private void giveToNewRadio(List<SortedRow> own, String wanted) {
        TimeLimit.check();
        Set<String> taken = rows.stream().map(RadioSorter::name).collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " (" + number + ")";
        }
        for (SortedRow row : own) {
            row.giveTo(name);
        }
    }

    private static String name(SortedRow row) {
        return row.radio().isEmpty() ? Naming.ONLY_RADIO : row.radio();
    }

    private static Collection<List<SortedRow>> byRadio(List<SortedRow> some) {
        return some.stream()
                .collect(Collectors.groupingBy(SortedRow::radio, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
