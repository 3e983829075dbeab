package dev.farfield.documents.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what a heading means: by its unit first, since that narrows it most, and then by its words. */
final class Recognition {
    private record Rule(Pattern words, Meaning meaning) {
        Rule(Meaning meaning, String... words) {
            this(Words.any(words), meaning);
        }
    }

    /** Headings that hold text, whatever other words they have. The first match wins. */
    private static final List<Rule> TEXTS = List.of(
            new Rule(Meaning.DUTY_BASIS, "duty.* (basis|reason|source|justif)"),
            new Rule(Meaning.IGNORED, "^(notes?|remarks?|comments?)\\b", "module fcc", "\\bsar\\b"),
            new Rule(Meaning.CORRELATED, "^correlat", "correlated$"),
            new Rule(Meaning.OUTSIDE_RESULTS, "outside (result|evaluation)"),
            new Rule(Meaning.FCC_ID, "^fcc id"),
            new Rule(Meaning.IC_NUMBER, "^(ic|ised) (id|number|no|cert)"),
            new Rule(Meaning.MANUFACTURER, "^manufacturer( s name| name)?$"),
            new Rule(Meaning.REVISION, "^(device )?revision$"),
            new Rule(Meaning.RULE_SETS, "^rule ?sets?$", "^markets?$"),
            new Rule(Meaning.ENVIRONMENT, "environment$", "^exposure( category| type| class| tier)?$", "^tier$"),
            new Rule(Meaning.REFLECTION, "reflection"),
            new Rule(Meaning.EXTREMITY, "^extremity$", "\\blimb\\b"),
            new Rule(Words.POWER_KIND, Meaning.POWER_KIND),
            new Rule(Words.CHAIN_COUNT, Meaning.CHAINS),
            new Rule(Words.POWER_SETTING, Meaning.IGNORED),
            new Rule(Meaning.MODE, "power mode", "^freq\\w* band name"));

    private static final List<Rule> NAMES = List.of(
            new Rule(
                    Meaning.VERDICT,
                    "result",
                    "verdict",
                    "complian",
                    "complies",
                    "\\bpass",
                    "conclusion",
                    "judg",
                    "ergebnis",
                    "结果",
                    "结论"),
            new Rule(Words.COUNT, Meaning.IGNORED),
            new Rule(Meaning.CHANNEL, "channel", "^ch\\b", "bandwidth", "^bw$", "kanal", "信道"),
            new Rule(Words.ANTENNA, Meaning.ANTENNA),
            new Rule(Meaning.MODE, "\\bmodes?\\b", "\\bband", "modus", "betriebsart", "模式"),
            new Rule(
                    Meaning.RADIO,
                    "^(radio|transmitter|module|rf module|rf source|source|emitter|tx|sender|funkmodul|émetteur)s?( name| type| id| no| technology)?$"),
            new Rule(Meaning.DEVICE, "^(device|model|product|eut|dut|gerät)( name| model| number| no| id)?$"),
            new Rule(
                    Meaning.MODE,
                    "modulation",
                    "technolog",
                    "protocol",
                    "description",
                    "config",
                    "^(type|name|standard|system|service|function|rat|operation|application)$",
                    "data rate"));

    private Recognition() {}

    static Kind of(Heading heading) {
        Meaning meaning = switch (heading.unit().dimension()) {
            case FREQUENCY -> heading.has(Words.NOT_CARRIER) ? Meaning.IGNORED : Meaning.FREQUENCY;
            case POWER ->
                heading.has(Words.DENSITY) && !heading.has(Words.NOT_POWER) ? Meaning.DENSITY : power(heading);
            case GAIN ->
                heading.unit() == Unit.NUMERIC && !heading.words().matches("|ant|antenna")
                        ? unitless(heading)
                        : gain(heading);
            case DECIBELS -> decibels(heading);
            case LENGTH -> length(heading);
            case DENSITY -> exposure(heading, Meaning.DENSITY);
            case ELECTRIC, MAGNETIC -> exposure(heading, Meaning.FIELD);
            case FIELD_LEVEL -> heading.has(Words.LIMIT) ? Meaning.IGNORED : Meaning.FIELD_STRENGTH;
            case PART -> part(heading);
            case NONE -> unitless(heading);
        };
        boolean decibels = meaning == Meaning.ARRAY_GAIN
                ? heading.unit() == Unit.DBI
                : meaning == Meaning.TOLERANCE && heading.unit() == Unit.DBM;
        return new Kind(meaning, decibels ? Unit.DB : heading.unit());
    }

    private static Meaning power(Heading heading) {
        boolean tuned = heading.has(Words.TUNE_UP);
        if (heading.has(Words.NOT_POWER) && !heading.words().contains("tune")) {
            return Meaning.IGNORED;
        }
        if (heading.has(Words.PER_CHAIN) && (heading.has(Words.ERP) || heading.has(Words.EIRP))) {
            return Meaning.IGNORED;
        }
        if (heading.has(Words.ERP)) {
            return heading.words().contains("isotropic") ? Meaning.EIRP : Meaning.ERP;
        }
        if (heading.has(Words.EIRP)) {
            return Meaning.EIRP;
        }
        if (heading.has(Words.GAIN)) {
            return Meaning.GAIN;
        }
        if (heading.has(Words.TOLERANCE)
                && (!heading.has(Words.POWER) || heading.unit() == Unit.NONE)
                && !heading.words().matches(".*(max|incl|with).*")) {
            return Meaning.TOLERANCE;
        }
        if (heading.has(Words.AVERAGED)) {
            return Meaning.AVERAGED;
        }
        if (!heading.chain().isEmpty()) {
            return Meaning.CHAIN_POWER;
        }
        if (heading.has(Words.TARGET) && !(tuned && heading.has(Words.MAXIMUM))) {
            return Meaning.TARGET;
        }
        return tuned ? Meaning.TUNE_UP : Meaning.CONDUCTED;
    }

    private static Meaning gain(Heading heading) {
        if (heading.has(Words.ALLOWED)) {
            return Meaning.IGNORED;
        }
        if (heading.has(Words.DIRECTIONAL)) {
            return Meaning.DIRECTIONAL_GAIN;
        }
        return heading.has(Words.ARRAY) ? Meaning.ARRAY_GAIN : Meaning.GAIN;
    }

    private static Meaning decibels(Heading heading) {
        if (heading.has(Words.MARGIN)) {
            return Meaning.MARGIN;
        }
        if (heading.has(Words.DUTY)) {
            return Meaning.DUTY;
        }
        if (heading.has(Words.GAIN) || heading.has(Words.ARRAY)) {
            return gain(heading);
        }
        if (heading.has(Words.LOSS)) {
            return heading.words().matches(".*(path|return|space).*") ? Meaning.IGNORED : Meaning.CABLE_LOSS;
        }
        if (heading.has(Words.TOLERANCE) || heading.words().matches("tune ?up( factor| range)?")) {
            return Meaning.TOLERANCE;
        }
        return heading.has(Words.POWER) || heading.has(Words.EIRP) ? power(heading) : Meaning.IGNORED;
    }

    private static Meaning length(Heading heading) {
        if (heading.has(Words.SPACING)) {
            return Meaning.ANTENNA_SPACING;
        }
        if (heading.has(Words.NOT_DISTANCE)) {
            return Meaning.IGNORED;
        }
        if (heading.has(Words.SIZE)) {
            return heading.has(Words.ANTENNA) || heading.words().matches("aperture|dish.*")
                    ? Meaning.ANTENNA_SIZE
                    : Meaning.IGNORED;
        }
        if (heading.has(Words.MARGIN)) {
            return Meaning.MARGIN;
        }
        if (heading.has(Words.MEASURED)) {
            return Meaning.MEASURED_AT;
        }
        if (heading.has(Words.RESULTING)) {
            return Meaning.MIN_DISTANCE;
        }
        return heading.has(Words.DISTANCE) || heading.has(Words.LIMIT) ? Meaning.DISTANCE : Meaning.IGNORED;
    }

    private static Meaning exposure(Heading heading, Meaning otherwise) {
        if (heading.has(Words.MARGIN)) {
            return Meaning.MARGIN;
        }
        if (heading.has(Words.LIMIT)) {
            return Meaning.LIMIT;
        }
        return heading.has(Words.TOTAL) ? Meaning.IGNORED : otherwise;
    }

    private static Meaning part(Heading heading) {
        if (heading.has(Words.DUTY)) {
            return Meaning.DUTY;
        }
        if (heading.has(Words.TOLERANCE)) {
            return Meaning.TOLERANCE;
        }
        if (heading.has(Words.MARGIN)) {
            return Meaning.MARGIN;
        }
        boolean ratio = heading.has(Words.EXPOSURE) || heading.has(Words.RATIO);
        return ratio && !heading.has(Words.TOTAL) ? Meaning.RATIO : Meaning.IGNORED;
    }

    private static Meaning unitless(Heading heading) {
        Meaning text = first(TEXTS, heading);
        if (text != null) {
            return text;
        }
        if (heading.has(Words.DUTY) && !heading.has(Words.POWER)) {
            return Meaning.DUTY;
        }
        if (heading.has(Words.GAIN) && !heading.has(Words.EIRP)) {
            return gain(heading);
        }
        if (heading.has(Words.RATIO) || heading.words().startsWith("fraction")) {
            return heading.has(Words.TOTAL) || heading.words().matches("ratio limit|limit ratio")
                    ? Meaning.IGNORED
                    : Meaning.RATIO;
        }
        if (heading.has(Words.DENSITY) && !heading.has(Words.DISTANCE)) {
            return exposure(heading, Meaning.DENSITY);
        }
        if (heading.has(Words.POWER)
                || heading.has(Words.EIRP)
                || heading.has(Words.ERP)
                || heading.has(Words.TUNE_UP)
                || heading.has(Words.TOLERANCE)) {
            return power(heading);
        }
        if (heading.has(Words.LOSS)) {
            return Meaning.CABLE_LOSS;
        }
        if (heading.has(Words.FREQUENCY)) {
            return heading.has(Words.NOT_CARRIER) ? Meaning.IGNORED : Meaning.FREQUENCY;
        }
        if (heading.has(Words.DISTANCE)) {
            return length(heading);
        }
        if (heading.has(Words.LIMIT) && !heading.words().equals("standard")) {
            return Meaning.LIMIT;
        }
        if (heading.has(Words.PORT)
                && !heading.has(Words.ANTENNA)
                && (!heading.chain().isEmpty() || heading.has(Words.TOTAL))) {
            return power(heading);
        }
        return Objects.requireNonNullElse(first(NAMES, heading), Meaning.IGNORED);
    }

    private static @Nullable Meaning first(List<Rule> rules, Heading heading) {
        return rules.stream()
                .filter(rule -> heading.has(rule.words()))
                .map(Rule::meaning)
                .findFirst()
                .orElse(null);
    }
}
