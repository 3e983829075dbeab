package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.web.faces.Typing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the user has said about a file on the import or check page. */
public final class Corrections {
    private final Typing typed = new Typing();
    private final Map<Integer, ColumnType> columns = new HashMap<>();
    private final Map<Integer, String> radios = new HashMap<>();
    private @Nullable List<String> markets;
    private Set<Integer> tables = Set.of();
    private String sheet = "";
    private boolean asRead;

    public Typing getTyped() {
        return typed;
    }

    public boolean isAsRead() {
        return asRead;
    }

    public void setAsRead(boolean asRead) {
        this.asRead = asRead;
    }

    /** The rows' radios, by their place. */
    Map<Integer, String> radios() {
        return radios;
    }

    Optional<List<String>> markets() {
        return Optional.ofNullable(markets);
    }

    void markets(List<String> chosen) {
        markets = List.copyOf(chosen);
    }

    void column(int number, String id) {
        columns.put(number, ColumnType.parse(id));
    }

    void tables(Set<Integer> chosen) {
        tables = chosen;
        radios.clear();
    }

    /** Corrections made for one table mean nothing for another. The conditions stay. */
    void forget(String newSheet) {
        sheet = newSheet;
        columns.clear();
        tables(Set.of());
        asRead = false;
    }

    void copy(Corrections other) {
        typed.putAll(other.typed);
        columns.putAll(other.columns);
        markets = other.markets;
        tables = other.tables;
        sheet = other.sheet;
    }

    ReadOptions options() {
        if (markets != null && markets.isEmpty()) {
            throw new InvalidInputException("Markets", "tick at least one");
        }
        return new ReadOptions(
                markets().orElse(List.of()),
                value("distance", "Distance", Distance::parse),
                value("environment", "Environment", Environment::parse),
                value(
                        "frequency",
                        "Frequency",
                        text -> BandCatalogue.standard().candidates(text).isEmpty()
                                ? Band.parse(text)
                                : BandCatalogue.standard().get(text).band()),
                value("gain", "Gain", Gain::parse),
                sheet,
                tables,
                columns,
                radios,
                asRead,
                null);
    }

    private <T> @Nullable T value(String input, String label, Function<String, T> parser) {
        try {
            return typed.text(input).isBlank()
                    ? null
                    : parser.apply(typed.text(input).strip());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(label, e.reason());
        }
    }
}
