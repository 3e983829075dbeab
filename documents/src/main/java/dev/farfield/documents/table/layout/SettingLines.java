package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.MarketWords;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the settings that stand above, between or below the rows, such as "Separation distance (cm) | 20". */
public final class SettingLines {
    private static final int MOST_CELLS = 12;
    private static final Set<Meaning> SETTABLE = EnumSet.of(
            Meaning.DEVICE,
            Meaning.RADIO,
            Meaning.CHAINS,
            Meaning.FREQUENCY,
            Meaning.MEASURED_AT,
            Meaning.TOLERANCE,
            Meaning.GAIN,
            Meaning.DIRECTIONAL_GAIN,
            Meaning.ARRAY_GAIN,
            Meaning.CABLE_LOSS,
            Meaning.DUTY,
            Meaning.DISTANCE,
            Meaning.LIMIT,
            Meaning.ENVIRONMENT,
            Meaning.RULE_SETS,
            Meaning.MANUFACTURER,
            Meaning.FCC_ID,
            Meaning.IC_NUMBER,
            Meaning.REVISION,
            Meaning.DESCRIPTION,
            Meaning.PMN,
            Meaning.HVIN,
            Meaning.FVIN,
            Meaning.REFLECTION,
            Meaning.EXTREMITY,
            Meaning.ANTENNA_SPACING);
    private static final Pattern LABELLED =
            Pattern.compile("(?:^|[;,(:] ?|\\. )([^:=;,]{1,60}?) ?[:=] ?((?:[^;,:=]|,(?=\\d))++)(?![:=])");
    private static final Pattern LEADING_FIGURE =
            Pattern.compile("(?i)[<>≤≥]?[±+/ −-]{0,4}\\d[\\d.,~–-]*+ ?(?:%|[a-zµ/]{1,7}[2²]?)?");
    private static final Pattern IN_PROSE =
            Pattern.compile("(?i)\\b((?:separation )?distance|separation)(?: of| is)? (\\d[\\d.,]{0,6} ?[cm]?m)\\b");
    private static final Pattern STANDARD =
            Vocabulary.any("^(applicable |test |exposure )?(standards?|regulations?|rules?|limits)$");

    private SettingLines() {}

    /** Whether the row lists radios that transmit together. */
    public static boolean groupsRadios(Row row) {
        return row.cell(0).regionMatches(true, 0, "Transmit together", 0, 17)
                && row.cell(0).substring(17).matches("|:.*");
    }

    public static List<TableCell> in(Row row) {
        List<String> cells = row.filled();
        List<TableCell> settings = new ArrayList<>();
        for (int i = 0; i < cells.size() && cells.size() <= MOST_CELLS; i++) {
            String label = cells.get(i);
            if (label.length() > 300 || Cells.isNumeric(label)) {
                continue;
            }
            if (i + 1 < cells.size()) {
                boolean unitFollows = i + 2 < cells.size() && isUnit(cells.get(i + 2));
                Optional<TableCell> setting = of(
                        unitFollows ? label + " (" + bare(cells.get(i + 2)) + ")" : label,
                        cells.get(i + 1),
                        after(cells, i + 1),
                        row.place()); // Two words side by side are a setting only where nothing else could be meant.
                if (setting.isPresent()
                        && (setting.get().column().meaning().quantity() || cells.size() == 2 || label.endsWith(":"))) {
                    settings.add(setting.get());
                    i++;
                    continue;
                }
            }
            inline(label, after(cells, i), row.place(), settings);
        }
        return settings;
    }

    static boolean isUnit(String cell) {
        return Unit.spelt(Cells.fold(bare(cell))) != Unit.NONE;
    }

    static String bare(String unit) {
        return unit.replaceAll("[()\\[\\]]", "");
    }

    private static String after(List<String> cells, int index) {
        return Cells.shorten("; " + String.join("; ", cells.subList(index + 1, cells.size())), 300);
    }

    private static void inline(String text, String rest, Place place, List<TableCell> settings) {
        int before = settings.size();
        String pairs = text.startsWith("#") ? text.replaceFirst("^#+ *", "") : text;
        Matcher pair = LABELLED.matcher(pairs);
        while ((pairs.contains(":") || pairs.contains("=")) && pair.find()) {
            of(
                            pair.group(1).replaceFirst("^.*\\((?=[^)]*$)", "").strip(),
                            pair.group(2).strip(),
                            pairs.substring(pair.end()) + rest,
                            place)
                    .ifPresent(settings::add);
        }
        Matcher prose = IN_PROSE.matcher(text);
        if (settings.size() == before
                && prose.find()
                && !Heading.of(text).has(Vocabulary.CALCULATED)
                && !Heading.of(text).has(Vocabulary.MEASURED)) {
            of(prose.group(1), prose.group(2), "", place).ifPresent(settings::add);
        }
    }

    private static Optional<TableCell> of(String label, String value, String rest, Place place) {
        Heading heading = Heading.of(label.replaceFirst(" ?:$", ""));
        if (heading.has(STANDARD) && !MarketWords.in(value).isEmpty()) {
            Column column = Column.of(0, 0, heading, value).as(Meaning.RULE_SETS, Unit.NONE);
            return Optional.of(new TableCell(column, String.join(", ", MarketWords.in(value)), place));
        }
        Column column = Column.of(0, 0, heading, value);
        String text = value;
        if (column.meaning().quantity()) {
            Matcher figure = LEADING_FIGURE.matcher(value);
            if (!figure.lookingAt()) {
                return Optional.empty();
            }
            text = Cells.isNumeric(value) ? value : figure.group().strip().replaceFirst("[.,]$", "");
            column = withUnit(column, text);
            if (column.kind().lacksUnit() && heading.words().length() < 4) {
                return Optional.empty(); // The mode "g" is not a gain.
            }
        }
        boolean vague = column.meaning() == Meaning.ENVIRONMENT
                ? MarketWords.environment(value).isEmpty()
                : column.meaning() == Meaning.RADIO
                        ? !heading.words().equals("radio")
                        : column.meaning() == Meaning.LIMIT && column.kind().lacksUnit();
        return SETTABLE.contains(column.meaning()) && !vague
                ? Optional.of(WorstFigure.of(new TableCell(column, text, place), value, rest))
                : Optional.empty();
    }

    private static Column withUnit(Column column, String value) {
        Unit own = ColumnContents.unitOf(value);
        Column united = column.heading().unit() == Unit.NONE && own != Unit.NONE
                ? Column.of(0, 0, column.heading().in(own), value)
                : column;
        return switch (united.meaning()) {
            case MIN_DISTANCE ->
                united.heading().has(Vocabulary.CALCULATED) || !value.matches("\\D*\\d+(\\.\\d|\\.00)?\\D*")
                        ? united
                        : united.as(Meaning.DISTANCE, united.unit());
            case GAIN, DIRECTIONAL_GAIN ->
                united.heading().unit() == Unit.DB ? united.as(united.meaning(), Unit.DBI) : united;
            default -> united;
        };
    }
}
