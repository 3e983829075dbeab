package dev.farfield.documents.table.layout;

import dev.farfield.core.device.Environment;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.MarketWords;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Ticks;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The settings that a file has given so far, which serve its next row of figures. */
final class SettingsInForce {
    /** In a report the last such figure above a table is as often boilerplate, or another radio's, so these are matched to rows later. */
    private static final Set<Meaning> SETTLED_BY_POSITION_IN_REPORTS =
            EnumSet.of(Meaning.LIMIT, Meaning.ENVIRONMENT, Meaning.CHAINS, Meaning.MEASURED_AT, Meaning.EXTREMITY);

    private final boolean report;
    private final Set<Meaning> statedSinceFigures = EnumSet.noneOf(Meaning.class);
    /** Replaced and never changed, since earlier rows keep theirs. */
    private Map<Meaning, TableCell> settings = Map.of();

    SettingsInForce(boolean report) {
        this.report = report;
    }

    Map<Meaning, TableCell> cells() {
        return settings;
    }

    /** Notes that a row of figures has passed, so that the next setting replaces the last and is no rival to it. */
    void served() {
        statedSinceFigures.clear();
    }

    /** Whether the row gives any. They also go among the footers, which serve the rows above. */
    boolean take(Row row, Map<Meaning, TableCell> footers) {
        List<TableCell> found = SettingLines.in(row).stream()
                .filter(cell -> !report || servesInReport(cell, row))
                .toList();
        if (!found.isEmpty()) {
            Map<Meaning, TableCell> next = new EnumMap<>(Meaning.class);
            next.putAll(settings);
            for (TableCell cell : found) {
                Meaning meaning = cell.column().meaning();
                TableCell before = next.put(meaning, cell);
                boolean rivals = (meaning == Meaning.FREQUENCY || meaning == Meaning.GAIN)
                        && !statedSinceFigures.add(meaning)
                        && (before == null || !before.text().equals(cell.text()));
                if (rivals || (report && meaning == Meaning.LIMIT)) {
                    next.remove(meaning); // Two with no rows between them must be matched to their rows.
                }
                footers.putIfAbsent(cell.column().meaning(), cell);
            }
            settings = next;
        }
        TableCell tier = settings.get(Meaning.ENVIRONMENT);
        if (report && tier != null && isOtherOption(row, tier)) {
            settings = new EnumMap<>(settings);
            settings.remove(Meaning.ENVIRONMENT);
            footers.remove(Meaning.ENVIRONMENT);
        }
        return !found.isEmpty();
    }

    /** A form lists both tiers, and its boxes are often pictures. Then the stricter holds. */
    private static boolean isOtherOption(Row row, TableCell tier) {
        return row.line() - tier.line() <= 2
                && !Ticks.inDoubt(row.text())
                && MarketWords.environment(tier.text()).equals(Optional.of(Environment.OCCUPATIONAL))
                && MarketWords.environment(row.text()).equals(Optional.of(Environment.GENERAL));
    }

    private static boolean servesInReport(TableCell setting, Row row) {
        return switch (setting.column().meaning()) {
            case LIMIT -> row.position() != Row.Position.OUTSIDE;
            case ENVIRONMENT -> setting.column().heading().words().contains("exposure");
            default -> SETTLED_BY_POSITION_IN_REPORTS.contains(setting.column().meaning());
        };
    }
}
