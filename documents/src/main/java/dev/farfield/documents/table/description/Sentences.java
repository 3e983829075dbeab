package dev.farfield.documents.table.description;

import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.layout.SettingLines;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the frequencies, gains, distances and factors in a document's text and its label-and-value rows. */
final class Sentences {
    private static final String NUMBER = "\\d{1,6}(?:[.,]\\d{1,4})?";
    private static final Pattern FREQUENCY = Pattern.compile(
            "(?<![\\d.,])(" + NUMBER + ") ?([kmg]hz)?(?: ?(?:-{1,3}|~|to) ?(" + NUMBER + ") ?([kmg]hz)?)?(?![\\d.])");
    /** A dash with a space after it is a minus only after a colon or the like: otherwise it may set off a label or span a range. */
    private static final String SIGNED = "(?:(?<![\\w)])-|(?<=[:=(] ?)- )?" + NUMBER;

    private static final String OR = " ?(?:/|or|and) ?";
    private static final String PLUS = " ?(?:±|\\+/-) ?(" + NUMBER + ")";
    private static final Pattern GAIN = Pattern.compile("(?<![\\d.,])((?:(?<!\\w)" + SIGNED + OR + "){0,8}" + SIGNED
            + ")(?:" + PLUS + ")? ?\\(?(db[id])\\b\\)?(?:" + PLUS + " ?db)?");
    private static final Pattern LENGTH_RANGE =
            Pattern.compile("(?<![\\w.,])(" + NUMBER + ")(?:[-~]| to )" + NUMBER + "(?= ?[cm]m\\b)");
    private static final Pattern LENGTH = Pattern.compile(
            "(?<![\\w.,/])(" + NUMBER + ") ?-?\\(?(mm|cm|m|(?:centi|milli)?met(?:er|re)s?|inch(?:es)?)\\b(?![/\\d])");
    /** Other ways to write a gain in dBi. One in dBic is no more than that in any one polarisation. */
    private static final Pattern AS_DBI = Pattern.compile(
            "(?<=\\d)(?:-dbi\\b| ?db ?\\(i\\)| ?dbi[cl]\\b)|(?<=\\bgain(?: of| is|:| =) ?\\+?\\d{1,2}(?:\\.\\d{1,2})?) ?db\\b"
                    + "|(?<=\\bant(?:enna)? ?\\d: ?\\d{1,2}(?:\\.\\d{1,2})?)(?=[,;] |$)(?<=dbi.{1,80})");

    private static final Pattern NOT_OF_ANTENNA =
            Pattern.compile("beam.?forming|array|amplif|\\b(lna|pa)\\b|process|mimo|cdd");
    private static final Pattern NUMERIC_GAIN =
            Pattern.compile("gain\\b[^\\d]{0,20}(" + NUMBER + ") ?\\(?(?:numeric|linear)\\b");
    private static final Pattern NOT_CARRIER = Pattern.compile(
            "spacing|separation|width|\\bbw\\b|step|clock|crystal|oscillat|limit|averag|input|supply|adapter|\\bac\\b ?\\d|gps|gnss");
    private static final Pattern RECEIVES =
            Pattern.compile("(?<!tx/|tx & )(\\brx|receiv|down ?link|\\bdl\\b)[^a-z]*[a-z]*[^a-z]*$");
    private static final Pattern NOT_ITS_GAIN =
            Pattern.compile("allow|permi|exceed|greater|less than|limit|half.wave|reduc|\\berp\\b|\\bdbd ?[=+]");

    private static final Pattern SEPARATION =
            Pattern.compile("dist[ae]n|separat|at least|\\b[rd] ?= ?$|\\bat $|keep|maintain");
    private static final Pattern FROM_THE_BODY = Pattern.compile(
            " ?\\)? ?(away|from (the |a |all |any )?(human|body|user|person|people|head|face|operator|antenna|radiator)|separat|dist[ae]n)");
    private static final Pattern BOUND =
            Pattern.compile("(within|than|[<>≤≥]=?|up to|beyond|above|below|under|over|between|to|and|nearest) ?$");
    private static final Pattern NOT_SEPARATION = Pattern.compile(
            "between (the |two )*antennas|antenna.to.antenna|spacing|chamber|site|measur|wavelength|cable|dimension");
    private static final Pattern CALCULATED =
            Pattern.compile("calculated|safe|compliance (dist|bound)|mpe dist|[\\d)] ?= ?$");
    private static final Pattern NUMBERED_HEADING = Pattern.compile("\\d{1,2}(\\.\\d{1,2}){0,3}\\.? +\\p{L}{3}.*");
    private static final int LINES_UNDER_A_LABEL = 20;

    private final List<Statement> found = new ArrayList<>();
    private Technology section = Technology.UNKNOWN;
    private String lineBefore = "";
    private int frequencyLines;

    /** A table ends what its sub-heading was about. */
    void endSection() {
        section = Technology.UNKNOWN;
        lineBefore = "";
    }

    /** The statements of the next row. */
    List<Statement> read(Row row) {
        found.clear();
        String text = Cells.fold(Cells.shorten(row.text(), 2_000)).replace('：', ':');
        String label = row.filled().size() > 1 ? Cells.fold(row.filled().getFirst()) : text.replaceFirst(":.*", "");
        Technology named = Technology.in(text);
        boolean heading = text.length() <= 60
                && (row.filled().size() == 1
                        ? !text.matches(".*:.+|.*\\d ?(db|mhz).*")
                        : label.matches("(radio|wireless|rf) (type|technology)\\W*"));
        if (heading
                && (!named.isUnknown() || NUMBERED_HEADING.matcher(text).matches() || text.contains("specification"))) {
            section = named;
        }
        boolean ofFrequency = label.matches(".*(freq|\\bband).*") && label.length() <= 60;
        frequencyLines = ofFrequency || text.matches(".*(operat|transmit|work)\\w* (freq|in|at|on|from)\\b.*")
                ? LINES_UNDER_A_LABEL
                : text.matches(".*\\d ?[kmg]hz.*")
                                && text.length() < 120
                                && (!Technology.in(label).isUnknown() || label.matches("[\\d(].*"))
                        ? frequencyLines - 1
                        : 0;

        if (!NOT_CARRIER.matcher(label).find() && (frequencyLines > 0 || (!named.isUnknown() && text.length() < 120))) {
            frequencies(row, text, Heading.of(label).unit(), ofFrequency);
        }
        if (!text.contains("uncertain")) {
            gains(
                    row,
                    text.contains("antenna") && !NOT_OF_ANTENNA.matcher(text).find()
                            ? AS_DBI.matcher(text).replaceAll(" dbi")
                            : text);
            numericGain(row, text);
            distances(row, LENGTH_RANGE.matcher(text).replaceAll("$1"));
            Factors.in(text, lineBefore, row.place())
                    .forEach(cell -> found.add(new Statement(cell, section, null, Factors.mayNotApply(text))));
            settings(row, found.stream().map(Statement::meaning).toList());
        }
        lineBefore = text.substring(Math.max(0, text.length() - 80));
        return List.copyOf(found);
    }

    private void frequencies(Row row, String text, Unit labelUnit, boolean labelled) {
        int from = 0;
        Technology about = section;
        for (MatchResult match : FREQUENCY.matcher(text).results().toList()) {
            String spelt = match.group(4) != null ? match.group(4) : match.group(2);
            Unit unit = spelt == null ? labelUnit : Unit.spelt(spelt);
            boolean range = match.group(3) != null;
            // "2.4 GHz" alone is a band's name, and a bare number may be a channel.
            if (unit.dimension() != Dimension.FREQUENCY
                    || (!range
                            && (!labelled || (unit == Unit.GHZ && match.group(1).length() < 4)))) {
                continue;
            }
            String label = text.substring(from, match.start());
            from = match.end();
            double low = (match.group(2) == null ? unit : Unit.spelt(match.group(2))).toBase(number(match.group(1)));
            double high = range ? unit.toBase(number(match.group(3))) : low;
            about = Technology.in(label).isUnknown() ? about : Technology.in(label, "");
            if (low > (spelt == null ? 100 : 0.009)
                    && high >= low
                    && high < (high < 1 ? 2.5 : 1.3) * low
                    && high < 300_000
                    && !RECEIVES.matcher(label).find()) {
                Band band = Band.ofMegahertz(low, high);
                found.add(new Statement(
                        TableCell.stated("Frequency", Meaning.FREQUENCY, Unit.MHZ, band.toString(), row.place()),
                        about,
                        band,
                        false));
            }
        }
    }

    /** A gain's label stands before it ("BT: 2 dBi") or, if the first has none there, after it ("2 dBi for BT"). */
    private void gains(Row row, String text) {
        List<MatchResult> matches = GAIN.matcher(text).results().limit(100).toList();
        boolean after = !matches.isEmpty()
                && Technology.in(text.substring(0, matches.getFirst().start())).isUnknown()
                && text.substring(matches.getFirst().end()).matches(" ?(\\(|for|@|at|in) ?.*");
        for (int i = 0; i < matches.size(); i++) {
            MatchResult match = matches.get(i);
            String before = text.substring(i == 0 ? 0 : matches.get(i - 1).end(), match.start());
            String label = after
                    ? text.substring(
                            match.end(),
                            i + 1 < matches.size() ? matches.get(i + 1).start() : text.length())
                    : before.substring(Math.max(0, before.length() - 60));
            Technology own = Technology.in(label);
            Band band = Frequencies.rangeIn(label).orElse(null);
            Technology about = own.isUnknown() && band == null ? section : own;
            // "Wi-Fi has a whip antenna. The gain is 6 dBi." gives that antenna's gain, and perhaps every other's.
            Technology spokenOf = own.isUnknown()
                            && band == null
                            && lineBefore.matches(".*antenna.*\\.")
                            && !lineBefore.contains("dbi")
                    ? Technology.in(lineBefore)
                    : Technology.UNKNOWN;
            boolean doubtful = NOT_ITS_GAIN.matcher(before).find();
            List<String> figures = List.of(match.group(1).split(OR, -1));
            for (String figure : figures) {
                gain(row, figure, match).ifPresent(cell -> {
                    found.add(new Statement(cell, about, band, doubtful));
                    if (!spokenOf.isUnknown()) {
                        found.add(new Statement(cell, spokenOf, null, doubtful));
                    }
                });
            }
            if (before.endsWith("- ")) {
                gain(row, "-" + figures.getFirst(), match)
                        .ifPresent(cell -> found.add(new Statement(cell, about, band, true)));
            }
        }
    }

    /** One that stands beside the same gain in dBi adds nothing. */
    private void numericGain(Row row, String text) {
        Matcher gain = NUMERIC_GAIN.matcher(text);
        if (!text.contains("db") && gain.find()) {
            Technology own = Technology.in(text);
            found.add(new Statement(
                    TableCell.stated(
                            "Antenna gain",
                            Meaning.GAIN,
                            Unit.NUMERIC,
                            gain.group(1).replace(',', '.'),
                            row.place()),
                    own.isUnknown() ? section : own,
                    null,
                    NOT_ITS_GAIN.matcher(text).find()));
        }
    }

    /** One figure of a match, with the match's tolerance and unit. */
    private static Optional<TableCell> gain(Row row, String figure, MatchResult match) {
        String number = figure.replace(" ", "");
        String plus = match.group(2) == null ? match.group(4) : match.group(2);
        Unit unit = Unit.spelt(match.group(3));
        String text = (number + (plus == null ? "" : " ± " + plus)).replace(',', '.') + " " + unit.label();
        return number.startsWith("--") || Math.abs(number(number)) >= 70
                ? Optional.empty()
                : Optional.of(TableCell.stated("Antenna gain", Meaning.GAIN, unit, text, row.place()));
    }

    private void distances(Row row, String text) {
        String both = lineBefore + " " + text;
        for (MatchResult match : LENGTH.matcher(both)
                .region(lineBefore.length(), both.length())
                .results()
                .limit(20)
                .toList()) {
            String before = both.substring(Math.max(0, match.start() - 70), match.start());
            String near = before.replaceFirst(".*[a-z]\\. ", "");
            Unit unit = match.group(2).startsWith("milli") ? Unit.MM : Unit.spelt(match.group(2));
            double centimetres = unit.toBase(number(match.group(1)));
            boolean bound = BOUND.matcher(near).find()
                    && centimetres > 0.5
                    && !(centimetres >= 20 && near.matches(".*(more than|greater than|[>≥]=?) ?"));
            if ((SEPARATION.matcher(near).find()
                            || FROM_THE_BODY
                                    .matcher(both.substring(match.end()))
                                    .lookingAt())
                    && centimetres < 100_000
                    && (centimetres == 0 || centimetres > 0.01)) {
                boolean doubtful = bound
                        || NOT_SEPARATION.matcher(near).find()
                        || CALCULATED.matcher(near).find()
                        || (unit == Unit.M && (centimetres == 300 || centimetres == 1000));
                found.add(new Statement(
                        TableCell.stated(
                                "Distance",
                                Meaning.DISTANCE,
                                unit,
                                match.group(1).replace(',', '.') + " " + unit.label(),
                                row.place()),
                        Technology.UNKNOWN,
                        null,
                        doubtful));
            }
        }
    }

    /** Those whose unit stands in the label, as in "Separation distance (cm) | 20". */
    private void settings(Row row, List<Meaning> foundAlready) {
        for (TableCell cell : row.text().length() > 300 ? List.<TableCell>of() : SettingLines.in(row)) {
            Meaning meaning = cell.column().meaning() == Meaning.DIRECTIONAL_GAIN
                    ? Meaning.GAIN
                    : cell.column().meaning();
            Statement statement = new Statement(
                    new TableCell(cell.column().as(meaning, cell.column().unit()), cell.text(), cell.place()),
                    section,
                    null,
                    false);
            if (meaning.input()
                    && meaning != Meaning.FREQUENCY
                    && !foundAlready.contains(meaning)
                    && Double.isFinite(statement.value())
                    && !(meaning == Meaning.DUTY && cell.text().startsWith("±"))) {
                found.add(statement);
            }
        }
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
