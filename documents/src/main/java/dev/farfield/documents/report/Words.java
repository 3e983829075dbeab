package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.TableBuilder;
import dev.farfield.documents.report.layout.Tone;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wording and number forms that the reports share. */
final class Words {

    static final String NONE = TableBuilder.NONE;

    private static final double SMALLEST_PLAIN = 1e-4;

    private Words() {}

    static String revision(Device device) {
        return device.identity().model() + ", revision " + device.identity().revision();
    }

    static String mode(String radio, String mode) {
        return radio + " / " + mode;
    }

    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String sentence(String text) {
        return text.isEmpty() || text.endsWith(".") ? text : text + ".";
    }

    /** Four significant digits, with an exponent where leading zeros would not fit a column. */
    static String number(@Nullable Double value) {
        if (value == null || value.isNaN()) {
            return NONE;
        }
        return value > 0 && value < SMALLEST_PLAIN
                ? String.format(Locale.ROOT, "%.3e", value).replace("e-0", "e-")
                : Numbers.significant(value);
    }

    /** A value beside its limit: one that is over never prints equal to it. */
    static String against(double value, @Nullable Double limit) {
        return limit == null || !(value > limit) ? number(value) : Numbers.against(value, limit);
    }

    static String decibels(@Nullable Double value) {
        return value == null || value.isNaN() ? NONE : Numbers.fixed(value, 2);
    }

    /** A power in dBm as milliwatts, or a gain in dBi as a numeric gain. */
    static String linear(@Nullable Double decibels) {
        return decibels == null ? NONE : number(Math.pow(10, decibels / 10));
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String uncapitalised(String text) {
        return text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    static String oneLine(String text) {
        return text.strip().replaceAll("\\s*,?\\s*\\R\\s*", ", ");
    }

    static String distance(double centimetres) {
        Distance distance = Distance.ofCentimetres(centimetres);
        return centimetres < 5 ? Numbers.significant(distance.millimetres()) + " mm" : distance.toString();
    }

    /** The distances at which a market's modes were judged. */
    static String distances(Assessed market) {
        List<String> each = market.assessment().modes().stream()
                .map(ModeResult::distanceCm)
                .distinct()
                .sorted()
                .map(Words::distance)
                .toList();
        return each.size() > 3 ? each.getFirst() + " to " + each.getLast() : list(each);
    }

    static String percent(@Nullable Double ratio) {
        return ratio == null ? NONE : Numbers.percent(ratio);
    }

    static String centimetres(@Nullable Double minimum) {
        return minimum == null ? NONE : Numbers.up(minimum, 1);
    }

    /** Marks a total that leaves out a mode as the lower bound that it is. */
    static String atLeast(Assessed market, String figure) {
        return market.partial() && !figure.equals(NONE) ? "at least " + figure : figure;
    }

    /** Lists each remark once, naming its markets unless it applies to all. */
    static List<String> acrossMarkets(List<Assessment> assessments, Function<Assessment, Stream<String>> remarks) {
        Map<String, List<String>> markets = new LinkedHashMap<>();
        for (Assessment assessment : assessments) {
            remarks.apply(assessment)
                    .distinct()
                    .forEach(remark -> markets.computeIfAbsent(sentence(remark), key -> new ArrayList<>())
                            .add(assessment.edition().name()));
        }
        return markets.entrySet().stream()
                .map(each -> each.getValue().size() == assessments.size()
                        ? each.getKey()
                        : list(each.getValue()) + ": " + each.getKey())
                .toList();
    }

    static Tone tone(Verdict verdict) {
        return switch (verdict) {
            case PASS -> Tone.GOOD;
            case NEEDS_TESTING -> Tone.WARNING;
            case FAIL -> Tone.BAD;
        };
    }

    /** In a list of modes only what does not pass stands out. */
    static Cell modeCell(Verdict verdict) {
        return verdict == Verdict.PASS ? Cell.of(verdict.label()) : cell(verdict);
    }

    static Cell cell(Verdict verdict) {
        return new Cell(verdict.label(), tone(verdict));
    }
}
