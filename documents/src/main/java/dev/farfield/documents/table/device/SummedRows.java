package dev.farfield.documents.table.device;

import dev.farfield.core.device.Environment;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.description.PrintedTotals.Total;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.source.TimeLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out which rows a report's total adds, from the results that they print. */
final class SummedRows {
    private static final int MOST_CANDIDATES = 20;
    private static final int MOST_TERMS = 5;
    private static final int MOST_MARKETS = 3;

    /** A row's printed result, and how far it may have been rounded. */
    private record Term(SortedRow row, double value, double half) {}

    /** The rows' results in each form that a total may add: ratios, densities over limits, and densities. */
    private final List<List<Term>> forms = new ArrayList<>();

    private final List<SortedRow> rows;

    /** Takes the rule sets whose limits serve where no row prints one. */
    SummedRows(List<SortedRow> rows, List<String> ruleSets, Decimals decimals) {
        this.rows = rows;
        for (int market = 0; market < MOST_MARKETS; market++) {
            int place = market;
            add(row -> printed(row, Meaning.RATIO, place, decimals));
            add(row -> printed(row, Meaning.DENSITY, 0, decimals)
                    .flatMap(density -> printed(row, Meaning.LIMIT, place, decimals)
                            .filter(limit -> limit.value() > 0)
                            .map(limit -> share(density, limit))));
        }
        for (String id : forms.isEmpty() ? ruleSets : List.<String>of()) {
            add(row -> printed(row, Meaning.DENSITY, 0, decimals)
                    .flatMap(density -> limit(row, id).map(limit -> share(density, limit))));
        }
        add(row -> printed(row, Meaning.DENSITY, 0, decimals));
    }

    /** Whether the radios, as they are sorted so far, give it or more. True also where the rows print no results. */
    boolean accountFor(Total total) {
        // With no terms to name its rows, a total for another market could match some of them by chance.
        return (total.terms().isEmpty() && shortfall(total) <= 0)
                || forms.stream().anyMatch(terms -> !giving(total, terms, true).isEmpty());
    }

    /** False where a radio is judged another way, as by an exemption, so that its share of a total is not known. */
    boolean coverEveryRadio() {
        Set<String> covered = forms.stream()
                .flatMap(List::stream)
                .map(term -> term.row().radio())
                .collect(Collectors.toSet());
        return rows.stream().map(SortedRow::radio).allMatch(covered::contains);
    }

    /** By how much it is more than the radios give in any form. */
    double shortfall(Total total) {
        return forms.stream()
                .mapToDouble(terms -> total.value() - highestSum(terms, total))
                .min()
                .orElse(0);
    }

    /** The rows that add up to a total which the radios do not account for; empty if none do. */
    List<SortedRow> behind(Total total) {
        return forms.stream()
                .filter(terms -> total.value() > highestSum(terms, total))
                .map(terms -> giving(
                        total,
                        terms.stream()
                                .filter(term -> isAmongTerms(term.row(), total))
                                .toList(),
                        false))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of())
                .stream()
                .map(Term::row)
                .toList();
    }

    /** Whether it is printed with its terms and one is a row's result, so that it is surely a sum over radios. */
    boolean holdsATermOf(Total total) {
        return !total.terms().isEmpty()
                && forms.stream().flatMap(List::stream).anyMatch(result -> isAmongTerms(result.row(), total));
    }

    /** A sum that is written out names its rows by their results, as figures or as percents. */
    private boolean isAmongTerms(SortedRow row, Total total) {
        return total.terms().isEmpty()
                || forms.stream()
                        .flatMap(List::stream)
                        .filter(result -> result.row().equals(row))
                        .anyMatch(result -> total.terms().stream()
                                .flatMap(term -> Stream.of(term, term.movePointLeft(2)))
                                .anyMatch(term -> Math.abs(term.doubleValue() - result.value())
                                        <= result.half() + term.ulp().doubleValue() / 2));
    }

    /** A total adds worst cases, so the highest of each kind of row come first. */
    private void add(Function<SortedRow, Optional<Term>> result) {
        List<Term> all = rows.stream()
                .flatMap(row -> result.apply(row).stream())
                .sorted(Comparator.comparingDouble(Term::value).reversed())
                .toList();
        Set<String> radios = new HashSet<>();
        Set<List<Object>> kinds = new HashSet<>();
        List<Term> candidates = Stream.of(
                        all.stream().filter(term -> radios.add(term.row().radio())),
                        all.stream().filter(term -> kinds.add(term.row().kind())),
                        all.stream())
                .flatMap(terms -> terms)
                .distinct()
                .limit(MOST_CANDIDATES)
                .toList();
        if (!candidates.isEmpty()) {
            forms.add(candidates);
        }
    }

    private static Optional<Term> printed(SortedRow row, Meaning meaning, int place, Decimals decimals) {
        return row.entry().cells(meaning).stream()
                .skip(place)
                .findFirst()
                .flatMap(cell -> FigureParser.tryRead(cell, decimals))
                .map(figure -> new Term(row, figure.base(), figure.unit().toBase(figure.half())));
    }

    /** With 1 % for the way that the lab rounded it. */
    private static Optional<Term> limit(SortedRow row, String ruleSet) {
        return row.band()
                .flatMap(band -> RuleBook.standard().get(ruleSet).limitIn(band, Environment.GENERAL))
                .map(limit -> new Term(row, limit.equivalentMwCm2(), 0.01 * limit.equivalentMwCm2()));
    }

    private static Term share(Term density, Term limit) {
        double value = density.value() / limit.value();
        // A limit such as 1.0 is no rounded figure.
        double rounding = limit.half() < 0.02 * limit.value() ? limit.half() : 0;
        return new Term(density.row(), value, (density.half() + value * rounding) / limit.value());
    }

    private static double highestSum(List<Term> terms, Total total) {
        Map<String, Double> worst = new HashMap<>();
        terms.forEach(term -> worst.merge(term.row().radio(), term.value() + term.half() + total.half(), Math::max));
        return worst.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The fewest terms that add up to the total; empty if none do. */
    private static List<Term> giving(Total total, List<Term> terms, boolean oneToARadio) {
        List<Term> chosen = new ArrayList<>();
        for (int count = 1; count <= MOST_TERMS; count++) {
            if (choose(chosen, count, terms, total, oneToARadio)) {
                break;
            }
        }
        return chosen;
    }

    private static boolean choose(List<Term> chosen, int count, List<Term> left, Total total, boolean oneToARadio) {
        TimeLimit.check();
        double over = -total.value();
        double rounding = 0;
        for (Term term : chosen) {
            over += term.value();
            rounding += term.half() + total.half();
        }
        if (chosen.size() == count) {
            return Math.abs(over) <= rounding;
        }
        for (int i = 0; over <= rounding && i < left.size(); i++) {
            String radio = left.get(i).row().radio();
            if (!oneToARadio
                    || chosen.stream().noneMatch(term -> term.row().radio().equals(radio))) {
                chosen.add(left.get(i));
                if (choose(chosen, count, left.subList(i + 1, left.size()), total, oneToARadio)) {
                    return true;
                }
                chosen.removeLast();
            }
        }
        return false;
    }
}
