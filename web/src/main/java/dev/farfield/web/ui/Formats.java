package dev.farfield.web.ui;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pages' EL functions. Numbers arrive as objects, because EL would turn a missing double into 0. */
public final class Formats {
    public static final String MISSING = "–";
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Formats() {}

    public static String percent(@Nullable Object ratio) {
        return format(ratio, value -> Numbers.percent(value) + " %");
    }

    public static boolean over(@Nullable Object ratio) {
        Double value = finite(ratio);
        return value != null && !Numbers.withinLimit(value);
    }

    public static String number(@Nullable Object number) {
        return format(number, Numbers::significant);
    }

    public static String db(@Nullable Object decibels) {
        return format(decibels, value -> Numbers.fixed(value, 2));
    }

    /** A margin, or a largest gain or power: rounded down, so that the figure shown still passes. */
    public static String atMost(@Nullable Object decibels) {
        return format(decibels, value -> Numbers.down(value, 2));
    }

    /** A minimum distance: rounded up to one decimal as in reports, so that the figure shown still passes. */
    public static String distance(@Nullable Object centimetres) {
        return format(centimetres, value -> Numbers.up(value, 1) + " cm");
    }

    /** An input, with every digit it has. */
    public static String plain(@Nullable Object number) {
        return format(number, Numbers::exact);
    }

    /** IN_REVIEW as "in-review". */
    public static String slug(@Nullable Object constant) {
        String name = constant instanceof Enum<?> known ? known.name() : constant == null ? "" : constant.toString();
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** IN_REVIEW as "In review". */
    public static String words(@Nullable Object constant) {
        String words = slug(constant).replace('-', ' ');
        return words.isEmpty() ? MISSING : capital(words);
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String verdict(@Nullable Object verdict) {
        String id = slug(verdict);
        return id.isEmpty() ? "Not evaluated" : Verdict.parse(id).label();
    }

    public static String verdictIcon(@Nullable Object verdict) {
        return switch (slug(verdict)) {
            case "pass" -> "check-circle";
            case "fail" -> "times-circle";
            case "needs-testing" -> "exclamation-triangle";
            default -> "minus-circle";
        };
    }

    /** A rule set's short name. One that this release no longer has is shown by its id. */
    public static String market(String ruleSet) {
        RuleBook rules = RuleBook.standard();
        return rules.ids().contains(ruleSet) ? rules.get(ruleSet).edition().name() : ruleSet;
    }

    /** A rule set's name where it can be chosen, with a warning if another has taken its place. */
    public static String offer(String ruleSet) {
        return market(ruleSet)
                + (RuleBook.standard().get(ruleSet).supersededBy().isPresent() ? " (superseded)" : "");
    }

    public static String markets(List<String> ruleSets) {
        return ruleSets.stream().map(Formats::market).collect(Collectors.joining(", "));
    }

    public static String gains(Antenna antenna) {
        return antenna.gains().stream().map(BandGain::toString).collect(Collectors.joining("; "));
    }

    /** A moment in UTC, which farfield.js moves to the browser's zone, or a date as it is. */
    public static String time(@Nullable Object time) {
        return switch (time) {
            case null -> MISSING;
            case Instant instant -> UTC.format(instant);
            case OffsetDateTime moment -> UTC.format(moment);
            default -> time.toString();
        };
    }

    public static String isoTime(@Nullable Object time) {
        return switch (time) {
            case null -> "";
            case Instant instant -> instant.truncatedTo(ChronoUnit.SECONDS).toString();
            case OffsetDateTime moment -> isoTime(moment.toInstant());
            default -> time.toString();
        };
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Text as a value in a query. */
    public static String url(@Nullable Object text) {
        return text == null ? "" : URLEncoder.encode(text.toString(), StandardCharsets.UTF_8);
    }

    private static String format(@Nullable Object number, DoubleFunction<String> format) {
        Double value = finite(number);
        return value == null ? MISSING : format.apply(value);
    }

    private static @Nullable Double finite(@Nullable Object number) {
        double value = switch (number) {
            case null -> Double.NaN;
            case Number known -> known.doubleValue();
            case OptionalDouble optional -> optional.orElse(Double.NaN);
            default -> throw new IllegalArgumentException("Not a number: " + number);
        };
        return Double.isFinite(value) ? value : null;
    }
}
