package dev.farfield.documents.table.description;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.headings.MarketWords;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.SettingLines;
import dev.farfield.documents.table.layout.TableOutline;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Prose;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import dev.farfield.documents.table.source.Ticks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a file says beside its rows of results: its statements, what it is about, and which rules it cites. */
public final class Description {
    private static final int MOST_STATEMENTS = 100_000;
    private static final Pattern SAR =
            Pattern.compile("\\bsar\\b|specific absorption|2\\.1093|62479|low.power exclusion");
    private static final Pattern ON_THE_BODY = Pattern.compile(
            "\\b(portable|worn|wearable|hand.?held)\\b|(contact with|against) the (body|head|skin)|(within|(closer|less) than) 20 ?cm");
    private static final Pattern EXCLUSION = Pattern.compile("sar test exclusion|447498.{0,50}v0[56]");
    private static final Pattern EXEMPTION =
            Pattern.compile("1\\.1307 ?\\(b\\) ?\\(3\\)|\\bd04\\b|sar.based|mpe.based");

    private static final Map<Meaning, Pattern> IDENTITY = Map.of(
            Meaning.DEVICE,
                    Pattern.compile(
                            "(?i)(?:^|,\\s?)(?:test |eut |product )?model(?:\\(s\\))?(?: ?/ ?type(?: reference)?| (?:no|number|name)\\.?(?:\\(s\\))?)?[ .…]*[:：\\t][:：\\s]*([^\\t]{2,200})$"),
            Meaning.MANUFACTURER,
                    Pattern.compile("(?i)^manufacturer(?:['’]s)?(?: name)?[ .…]*[:：\\t][:：\\s]*([^\\t]{2,200})$"),
            Meaning.FCC_ID,
                    Pattern.compile("(?<![Mm]odule )FCC[ -]?ID[ .…]*[:：\\s]+([A-Z2][A-Z0-9]{2} ?[A-Z0-9-]{1,16})\\b"),
            Meaning.IC_NUMBER,
                    Pattern.compile(
                            "^(?:IC|ISED)(?: ID| [Nn]umber| [Nn]o\\.?)?[ .…]*[:：\\s]+(\\d{2,6}[A-Z]?-[A-Z0-9]{2,14})\\b"),
            Meaning.REVISION, Pattern.compile("^Revision\\t([A-Z]{1,2})$"));

    private final Map<Meaning, List<Statement>> statements = new EnumMap<>(Meaning.class);
    private final Map<Meaning, TableCell> identity = new EnumMap<>(Meaning.class);
    private final Set<String> cited = new LinkedHashSet<>();
    private final AboutSums sums = new AboutSums();
    private final List<PrintedTotals.Total> totals;
    private int count;
    private boolean closeToTheBody;
    private boolean aboutExclusion;
    private boolean aboutExemption;

    /** Takes the lines of the rows that are read as modes, and the tables that are not. */
    public Description(Source source, Set<Integer> modeLines, List<TableOutline.Part> otherTables) {
        Sentences sentences = new Sentences();
        String before = "";

        List<Row> rows = source.report() ? Prose.sentences(source.rows()) : source.rows();
        totals = source.report() ? PrintedTotals.in(rows) : List.of();
        for (Row row : rows) {
            if (modeLines.contains(row.line())) {
                sentences.endSection();
            } else if (!SettingLines.groupsRadios(row)) {
                sentences.read(row).forEach(this::add);
                String text = Cells.fold(Cells.shorten(row.text(), 2_000));
                note(row, text, before);
                closeToTheBody |= SAR.matcher(text).find()
                        || (source.report()
                                && ON_THE_BODY.matcher(Ticks.chosen(text)).find());
                before = text.substring(Math.max(0, text.length() - 60));
            }
        }

        // A table of the largest gains that would pass gives no antenna's gain.
        otherTables.stream()
                .filter(table -> table.columns().stream()
                        .noneMatch(column -> column.heading().words().matches(".*(largest|allow|permi).*gain.*")))
                .forEach(this::readColumns);
    }

    public List<Statement> of(Meaning meaning) {
        return statements.getOrDefault(meaning, List.of());
    }

    public AboutSums sums() {
        return sums;
    }

    public List<PrintedTotals.Total> totals() {
        return totals;
    }

    /** The model, manufacturer, FCC ID, IC number and revision, each where it is first given. */
    public Collection<TableCell> identity() {
        return identity.values();
    }

    /** The ids of the rule sets that it cites. */
    public List<String> ruleSets() {
        boolean issue = cited.stream().anyMatch(id -> id.startsWith("ised-"));
        return cited.stream()
                .filter(id -> !issue || !id.equals("ised"))
                .map(id -> id.equals("ised") ? "ised-6" : id)
                .toList();
    }

    /** Whether it speaks of SAR, or of use closer than 20 cm. */
    public boolean closeToTheBody() {
        return closeToTheBody;
    }

    /** Whether it uses the SAR test exclusion of KDB 447498 D01, and not the exemptions that followed it. */
    public boolean aboutExclusion() {
        return aboutExclusion && !aboutExemption;
    }

    /** Any statement that was passed over could be the highest gain, so too many are refused. */
    private void add(Statement statement) {
        if (++count > MOST_STATEMENTS) {
            throw Limits.exceeded(MOST_STATEMENTS, "figures stated outside its rows");
        }
        statements
                .computeIfAbsent(statement.meaning(), first -> new ArrayList<>())
                .add(statement);
    }

    private void note(Row row, String text, String before) {

        aboutExclusion |= EXCLUSION.matcher(before + " " + text).find();
        aboutExemption |= EXEMPTION.matcher(text).find();
        MarketWords.cited(text).forEach(cited::add);
        sums.read(text, before);
        String cells = Cells.shorten(String.join("\t", row.filled()), 400);
        IDENTITY.forEach((meaning, pattern) -> {
            // Word turns a hyphen into a dash, which would cut a number short.
            boolean number = meaning == Meaning.FCC_ID || meaning == Meaning.IC_NUMBER;
            Matcher value = pattern.matcher(number ? Cells.withHyphens(cells) : cells);
            if (!identity.containsKey(meaning) && value.find() && !TableCell.isAbsent(value.group(1))) {
                identity.put(
                        meaning,
                        TableCell.stated(
                                meaning.label(),
                                meaning,
                                Unit.NONE,
                                value.group(1).replaceFirst(meaning == Meaning.DEVICE ? " ?,.*" : "[, ]+$", ""),
                                row.place()));
            }
        });
    }

    /** A list of antennas or of bands. A table of limits has frequencies too, but no names beside them. */
    private void readColumns(TableOutline.Part table) {
        boolean listsBands = !table.printsResults()
                && (table.has(Meaning.MODE, Meaning.RADIO, Meaning.GAIN)
                        || table.hasPower()
                        || table.columns().stream()
                                .anyMatch(column -> column.meaning() == Meaning.FREQUENCY
                                        && column.heading().has(Vocabulary.TOP)));
        for (Row row : table.rows()) {
            Technology about = Technology.in(
                    row.cells().stream().filter(cell -> !Cells.isNumeric(cell)).collect(Collectors.joining(" ")),
                    table.caption());
            Band band = cells(table, row, Meaning.FREQUENCY)
                    .flatMap(cell -> band(cell).stream())
                    .reduce(Frequencies::spanning)
                    .orElse(null);
            if (band != null && listsBands && band.toMHz() < 1.3 * band.fromMHz()) {
                add(new Statement(
                        TableCell.stated("Frequency", Meaning.FREQUENCY, Unit.MHZ, band.toString(), row.place()),
                        about,
                        band,
                        false));
            }
            Stream.concat(cells(table, row, Meaning.GAIN), cells(table, row, Meaning.DIRECTIONAL_GAIN))
                    .map(cell -> new Statement(
                            TableCell.stated(
                                    "Antenna gain", Meaning.GAIN, cell.column().unit(), cell.text(), cell.place()),
                            about.isUnknown()
                                    ? Technology.in(cell.column().heading().text())
                                    : about,
                            band,
                            false))
                    .filter(gain -> Double.isFinite(gain.value()))
                    .forEach(this::add);
        }
    }

    private static Stream<TableCell> cells(TableOutline.Part table, Row row, Meaning meaning) {
        return table.columns().stream()
                .filter(column -> column.meaning() == meaning && !TableCell.isAbsent(row.cell(column.index())))
                .map(column -> TableCell.in(row, column));
    }

    private static Optional<Band> band(TableCell cell) {
        try {
            return Optional.of(Frequencies.read(cell, Decimals.POINT));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
