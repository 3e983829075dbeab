package dev.farfield.documents.table.headings;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what a heading means: by its unit first, since that narrows it most, and then by its words. */
public final class Recognition {
    private record Rule(Pattern words, Meaning meaning) {
        Rule(Meaning meaning, String... words) {
            this(Vocabulary.any(words), meaning);
        }
    }

    /** Headings that hold text, whatever other words they have. The first match wins. */
    private static final List<Rule> TEXTS = List.of(
            new Rule(Meaning.DUTY_BASIS, "duty.* (basis|reason|source|justif)"),
            new Rule(Meaning.IGNORED, "^(notes?|remarks?|comments?)\\b", "\\bsar\\b"),
            new Rule(Meaning.MODULE_FCC_ID, "^module fcc id"),
            new Rule(Meaning.IGNORED, "module fcc"),
            new Rule(Meaning.BAND_NAME, "^band name$"),
            new Rule(Meaning.CORRELATED, "^correlat", "correlated$"),
            new Rule(Meaning.OUTSIDE_RESULTS, "outside (result|evaluation)"),
            new Rule(Meaning.FCC_ID, "^fcc id"),
            new Rule(Meaning.IC_NUMBER, "^(ic|ised) (id|number|no|cert)"),
            new Rule(Meaning.MANUFACTURER, "^manufacturer( s name| name)?$"),
            new Rule(Meaning.REVISION, "^(device )?revision$"),
            new Rule(Meaning.DESCRIPTION, "^product description$"),
            new Rule(Meaning.PMN, "^pmn$"),
            new Rule(Meaning.HVIN, "^hvin$"),
            new Rule(Meaning.FVIN, "^fvin$"),
            new Rule(Meaning.RULE_SETS, "^rule ?sets?$", "^markets?$"),
            new Rule(Meaning.ENVIRONMENT, "environment$", "^exposure( category| type| class| tier)?$", "^tier$"),
            new Rule(Meaning.REFLECTION, "reflection"),
            new Rule(Meaning.EXTREMITY, "^extremity$", "\\blimb\\b"),
            new Rule(Vocabulary.POWER_KIND, Meaning.POWER_KIND),
            new Rule(Vocabulary.CHAIN_COUNT, Meaning.CHAINS),
            new Rule(Vocabulary.POWER_SETTING, Meaning.IGNORED),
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
            new Rule(Vocabulary.COUNT, Meaning.IGNORED),
            new Rule(Meaning.CHANNEL, "channel", "^ch\\b", "bandwidth", "^bw$", "kanal", "信道"),
            new Rule(Vocabulary.ANTENNA, Meaning.ANTENNA),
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

    public static ColumnType of(Heading heading) {
        if (FieldColumns.headed(heading).isPresent()) {
            return new ColumnType(Meaning.MODE_FIELD, Unit.NONE);
        }
        Meaning meaning = switch (heading.unit().dimension()) {
            case FREQUENCY -> heading.has(Vocabulary.NOT_CARRIER) ? Meaning.IGNORED : Meaning.FREQUENCY;
            case POWER ->
                heading.has(Vocabulary.DENSITY) && !heading.has(Vocabulary.NOT_POWER)
                        ? Meaning.DENSITY
                        : power(heading);
            case GAIN ->
                heading.unit() == Unit.NUMERIC && !heading.words().matches("|ant|antenna")
                        ? unitless(heading)
                        : gain(heading);
            case DECIBELS -> decibels(heading);
            case LENGTH -> length(heading);
            case DENSITY -> exposure(heading, Meaning.DENSITY);
            case ELECTRIC, MAGNETIC ->
                exposure(heading, heading.has(Vocabulary.MEASURED) ? Meaning.MEASURED_FIELD : Meaning.FIELD);
            case FIELD_LEVEL -> heading.has(Vocabulary.LIMIT) ? Meaning.IGNORED : Meaning.FIELD_STRENGTH;
            case PART -> part(heading);
            case NONE -> unitless(heading);
        };
        boolean decibels = meaning == Meaning.ARRAY_GAIN
                ? heading.unit() == Unit.DBI
                : meaning == Meaning.TOLERANCE && heading.unit() == Unit.DBM;
        return new ColumnType(meaning, decibels ? Unit.DB : heading.unit());
    }

    private static Meaning power(Heading heading) {
        boolean tuned = heading.has(Vocabulary.TUNE_UP);
        if (heading.has(Vocabulary.NOT_POWER) && !heading.words().contains("tune")) {
            return heading.has(Vocabulary.THRESHOLD) && heading.unit().dimension() == Dimension.POWER
                    ? Meaning.THRESHOLD
                    : Meaning.IGNORED;
        }
        if (heading.has(Vocabulary.PER_CHAIN) && (heading.has(Vocabulary.ERP) || heading.has(Vocabulary.EIRP))) {
            return Meaning.IGNORED;
        }

        if (heading.has(Vocabulary.ERP)) {
            return heading.words().contains("isotropic") ? Meaning.EIRP : Meaning.ERP;
        }
        if (heading.has(Vocabulary.EIRP)) {
            return Meaning.EIRP;
        }
        if (heading.has(Vocabulary.GAIN)) {
            return Meaning.GAIN;
        }
        if (heading.has(Vocabulary.TOLERANCE)
                && (!heading.has(Vocabulary.POWER) || heading.unit() == Unit.NONE)
                && !heading.words().matches(".*(max|incl|with).*")) {
            return Meaning.TOLERANCE;
        }
        if (heading.has(Vocabulary.AVERAGED)) {
            return Meaning.AVERAGED;
        }
        if (!heading.chain().isEmpty()) {
            return Meaning.CHAIN_POWER;
        }
        if (heading.has(Vocabulary.TARGET) && !(tuned && heading.has(Vocabulary.MAXIMUM))) {
            return Meaning.TARGET;
        }
        return tuned ? Meaning.TUNE_UP : Meaning.CONDUCTED;
    }

    private static Meaning gain(Heading heading) {
        if (heading.has(Vocabulary.ALLOWED)) {
            return Meaning.IGNORED;
        }
        if (heading.has(Vocabulary.DIRECTIONAL)) {
            return Meaning.DIRECTIONAL_GAIN;
        }
        return heading.has(Vocabulary.ARRAY) ? Meaning.ARRAY_GAIN : Meaning.GAIN;
    }

    private static Meaning decibels(Heading heading) {
        if (heading.has(Vocabulary.MARGIN)) {
            return Meaning.MARGIN;
        }
        if (heading.has(Vocabulary.DUTY)) {
            return Meaning.DUTY;
        }
        if (heading.has(Vocabulary.GAIN) || heading.has(Vocabulary.ARRAY)) {
            return gain(heading);
        }
        if (heading.has(Vocabulary.LOSS)) {
            return heading.words().matches(".*(path|return|space).*") ? Meaning.IGNORED : Meaning.CABLE_LOSS;
        }
        if (heading.has(Vocabulary.TOLERANCE) || heading.words().matches("tune ?up( factor| range)?")) {
            return Meaning.TOLERANCE;
        }
        return heading.has(Vocabulary.POWER) || heading.has(Vocabulary.EIRP) ? power(heading) : Meaning.IGNORED;
    }

    private static Meaning length(Heading heading) {
        if (heading.has(Vocabulary.SPACING)) {
            return Meaning.ANTENNA_SPACING;
        }
        if (heading.has(Vocabulary.NOT_DISTANCE)) {
            return Meaning.IGNORED;
        }
        if (heading.has(Vocabulary.SIZE)) {
            return heading.has(Vocabulary.ANTENNA) || heading.words().matches("aperture|dish.*")
                    ? Meaning.ANTENNA_SIZE
                    : Meaning.IGNORED;
        }
        if (heading.has(Vocabulary.MARGIN)) {
            return Meaning.MARGIN;
        }
        if (heading.has(Vocabulary.MEASURED)) {
            return Meaning.MEASURED_AT;
        }
        if (heading.has(Vocabulary.RESULTING)) {
            return Meaning.MIN_DISTANCE;
        }
        return heading.has(Vocabulary.DISTANCE) || heading.has(Vocabulary.LIMIT) ? Meaning.DISTANCE : Meaning.IGNORED;
    }

    private static Meaning exposure(Heading heading, Meaning otherwise) {
        if (heading.has(Vocabulary.MARGIN)) {
            return Meaning.MARGIN;
        }
        if (heading.has(Vocabulary.LIMIT)) {
            return Meaning.LIMIT;
        }
        return heading.has(Vocabulary.TOTAL) ? Meaning.IGNORED : otherwise;
    }

    private static Meaning part(Heading heading) {
        if (heading.has(Vocabulary.DUTY)) {
            return Meaning.DUTY;
        }
        if (heading.has(Vocabulary.TOLERANCE)) {
            return Meaning.TOLERANCE;
        }
        if (heading.has(Vocabulary.MARGIN)) {
            return Meaning.MARGIN;
        }
        boolean ratio = heading.has(Vocabulary.EXPOSURE) || heading.has(Vocabulary.RATIO);
        return ratio && !heading.has(Vocabulary.TOTAL) ? Meaning.RATIO : Meaning.IGNORED;
    }

    private static Meaning unitless(Heading heading) {
        Meaning text = first(TEXTS, heading);
        if (text != null) {
            return text;
        }
        if (heading.has(Vocabulary.DUTY) && !heading.has(Vocabulary.POWER)) {
            return Meaning.DUTY;
        }
        if (heading.has(Vocabulary.GAIN) && !heading.has(Vocabulary.EIRP)) {
            return gain(heading);
        }
        if (heading.has(Vocabulary.RATIO)
                || heading.words().startsWith("fraction")
                || heading.text()
                        .matches("(?i).*(density|mpe|\\bs|pd|result|calculated|value|power) ?/ ?(mpe )?limit.*")) {
            return heading.has(Vocabulary.TOTAL) || heading.words().matches("ratio limit|limit ratio")
                    ? Meaning.IGNORED
                    : Meaning.RATIO;
        }
        if (heading.has(Vocabulary.DENSITY) && !heading.has(Vocabulary.DISTANCE)) {
            return exposure(heading, Meaning.DENSITY);
        }
        if (heading.has(Vocabulary.POWER)
                || heading.has(Vocabulary.EIRP)
                || heading.has(Vocabulary.ERP)
                || heading.has(Vocabulary.TUNE_UP)
                || heading.has(Vocabulary.TOLERANCE)) {
            return power(heading);
        }
        if (heading.has(Vocabulary.LOSS)) {
            return Meaning.CABLE_LOSS;
        }
        if (heading.has(Vocabulary.FREQUENCY)) {
            return heading.has(Vocabulary.NOT_CARRIER) ? Meaning.IGNORED : Meaning.FREQUENCY;
        }
        if (heading.has(Vocabulary.DISTANCE)) {
            return length(heading);
        }
        if (heading.has(Vocabulary.LIMIT) && !heading.words().equals("standard")) {
            return Meaning.LIMIT;
        }
        if (heading.has(Vocabulary.PORT)
                && !heading.has(Vocabulary.ANTENNA)
                && (!heading.chain().isEmpty() || heading.has(Vocabulary.TOTAL))) {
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
