package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.input.AddedModes;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.device.DeviceBuilder;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The devices that saving would store, with their results and all that was assumed. */
public final class ImportForm extends TableForm {
    private static final int MOST_DEVICES = 50;

    /** A device's result in one market. */
    public record MarketResult(Device device, Summary market, boolean first) {}

    private final @Nullable Device target;
    private final Supplier<RuleBook> rules;
    private final Groups groups = new Groups();
    private final List<String> notes = new ArrayList<>();
    private List<Device> devices = List.of();
    private List<MarketResult> results = List.of();
    private List<PreviewRow> rows = List.of();
    private long modeCount;
    private boolean adding;
    private boolean withoutRadios;
    private boolean radioPerMode;
    private boolean doubted;

    /** Takes the device that the import adds to or follows; null for new devices. */
    ImportForm(@Nullable Device target, boolean adding, Supplier<RuleBook> rules) {
        this.target = target;
        this.adding = adding;
        this.rules = rules;
    }

    @Override
    void clear() {
        notes.clear();
        devices = List.of();
        results = List.of();
        rows = List.of();
    }

    @Override
    void read(InputFile input, ReadOptions chosen) {
        ReadOptions options = chosen.withBase(target);
        Reading reading = input.preview(options);
        ReadTable table = reading.table();
        withoutRadios =
                table != null && table.columns().stream().noneMatch(column -> column.meaning() == Meaning.RADIO);
        if (table != null && withoutRadios && radioPerMode) {
            Map<Integer, String> radios = new HashMap<>();
            table.names()
                    .forEach(names -> radios.put(
                            radios.size(), names.mode().isEmpty() ? "Radio " + (radios.size() + 1) : names.mode()));
            radios.putAll(options.radios());
            reading = input.preview(options.withRadios(radios));
        }
        doubted = reading.doubted();
        show(reading, List.of());
        reading.notes().stream()
                .filter(note -> !note.startsWith(DeviceBuilder.ALL_TOGETHER))
                .map(TableForm::inPageWords)
                .forEach(notes::add);
        if (reading.errors().isEmpty()) {
            evaluate(reading, options);
        }
    }

    @Override
    List<String> statedMarkets() {
        return !devices.isEmpty() ? devices.getFirst().ruleSets() : target == null ? List.of("fcc") : target.ruleSets();
    }

    public List<Device> getDevices() {
        return devices;
    }

    public List<MarketResult> getResults() {
        return results;
    }

    public int getDevicesShown() {
        return MOST_DEVICES;
    }

    public List<PreviewRow> getRows() {
        return rows;
    }

    public long getModeCount() {
        return modeCount;
    }

    public List<String> getNotes() {
        return notes;
    }

    /** Whether the modes are at more than one distance. */
    public boolean isApart() {
        return rows.stream().map(row -> row.result().distanceCm()).distinct().count() > 1;
    }

    /** Whether the table has no radio column. */
    public boolean isWithoutRadios() {
        return withoutRadios;
    }

    /** Whether to ask if a reading that the printed results do not bear out should stand. */
    public boolean isDoubted() {
        return doubted || getCorrections().isAsRead();
    }

    public Choice<Boolean> getRadioPerMode() {
        return new Choice<>(radioPerMode, each -> {
            radioPerMode = each;
            getCorrections().radios().clear();
        });
    }

    public boolean isAdding() {
        return adding;
    }

    public void setAdding(boolean adding) {
        this.adding = adding;
    }

    public @Nullable Groups getGroups() {
        return devices.size() == 1 && groups.isShown() ? groups : null;
    }

    private void evaluate(Reading reading, ReadOptions options) {
        Device first = reading.devices().getFirst();
        if (reading.devices().size() > 1 && target != null) {
            throw new InvalidInputException(
                    "",
                    "the table holds " + reading.devices().size()
                            + " devices, but only one can go into a revision: ignore its Device column, or import them as new devices");
        }
        Evaluator evaluator = new Evaluator(rules.get());
        List<Device> shaped = reading.devices().size() > 1
                ? reading.devices()
                : List.of(groups.apply(target == null ? named(first) : into(target, first, options)));
        results = shaped.stream()
                .limit(MOST_DEVICES)
                .flatMap(device -> evaluator.summarize(device).stream()
                        .map(market -> new MarketResult(
                                device,
                                market,
                                market.ruleSet().equals(device.ruleSets().getFirst()))))
                .toList();
        ReadTable table = reading.table();
        rows = table == null
                ? PreviewRow.of(first, shaped.getFirst(), evaluator)
                : PreviewRow.of(table, shaped, getCorrections().radios(), evaluator);
        modeCount = reading.devices().stream().flatMap(Device::modes).count();
        devices = shaped;
    }

    private Device named(Device device) {
        String model = getCorrections().getTyped().text("model").strip();
        return model.isEmpty() ? device : device.withIdentity(device.identity().withModel(model));
    }

    private Device into(Device revision, Device imported, ReadOptions options) {
        if (!adding) {
            return imported.withIdentity(revision.identity());
        }
        // A distance given here is for the added modes: those that the revision has keep theirs.
        Device kept = options.withDistance(null).applyTo(revision);
        if (!imported.exposure().withDistance(kept.exposure().distance()).equals(kept.exposure())) {
            notes.addFirst(
                    "The file is for other conditions (%s). The revision keeps its own unless you change them here."
                            .formatted(imported.exposure().environment().label()));
        }
        return AddedModes.to(kept, imported);
    }
}
