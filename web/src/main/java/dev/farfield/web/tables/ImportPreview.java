package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.input.AddedModes;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.device.DeviceBuilder;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.rows.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The devices that saving would store, with their results and all that was assumed. */
public final class ImportPreview {
    private static final int MOST_DEVICES = 50;

    /** A device's result in each market. */
    public record Outcome(Device device, List<Summary> markets) {}

    private final Posted posted;
    private final TableForm form;
    private final List<String> notes = new ArrayList<>();
    private List<Device> devices = List.of();
    private List<Outcome> outcomes = List.of();
    private List<PreviewRow> rows = List.of();
    private int modeCount;
    private boolean withoutRadios;

    ImportPreview(Posted posted, @Nullable Device target, boolean adding, Evaluator evaluator) {
        this.posted = posted;
        this.form = new TableForm(posted, target);
        Reading reading = withRadios();
        if (reading != null) {
            reading.notes().stream()
                    .filter(note -> !note.startsWith(DeviceBuilder.ALL_TOGETHER))
                    .forEach(notes::add);
            if (reading.errors().isEmpty()) {
                form.attempt(() -> evaluate(reading, target, adding, evaluator));
            }
        }
    }

    public TableForm getForm() {
        return form;
    }

    public List<Device> getDevices() {
        return devices;
    }

    public List<Outcome> getOutcomes() {
        return outcomes;
    }

    public List<PreviewRow> getRows() {
        return rows;
    }

    public int getModeCount() {
        return modeCount;
    }

    public List<String> getNotes() {
        return notes;
    }

    /** Whether the table has no radio column. */
    public boolean isWithoutRadios() {
        return withoutRadios;
    }

    public @Nullable Groups getGroups() {
        return devices.size() == 1 ? Groups.of(devices.getFirst()) : null;
    }

    /** The radios and groups that the user has set, to keep while an error hides them. */
    public List<Map.Entry<String, String>> getKept() {
        return devices.isEmpty() ? posted.all("(was-)?radio-.*|group.*") : List.of();
    }

    public Edition edition(String ruleSet) {
        return RuleBook.standard().get(ruleSet).edition();
    }

    private @Nullable Reading withRadios() {
        Map<Integer, String> assigned = posted.changedSeries("radio");
        boolean radioPerMode = !posted.text("radio-per-mode").isEmpty();
        Reading reading = form.read(radioPerMode ? Map.of() : assigned);
        ReadTable table = reading == null ? null : reading.table();
        withoutRadios =
                table != null && table.columns().stream().noneMatch(column -> column.meaning() == Meaning.RADIO);
        if (table == null || !radioPerMode) {
            return reading;
        }
        Map<Integer, String> radios = new HashMap<>();
        for (TableRow.Names names : table.names()) {
            radios.put(
                    radios.size(),
                    withoutRadios ? (names.mode().isEmpty() ? "Radio " + (radios.size() + 1) : names.mode()) : "");
        }
        radios.putAll(assigned);
        return form.read(radios);
    }

    private void evaluate(Reading reading, @Nullable Device target, boolean adding, Evaluator evaluator) {
        Device first = reading.devices().getFirst();
        if (reading.devices().size() > 1 && target != null) {
            throw new InvalidInputException(
                    "",
                    "the table holds " + reading.devices().size()
                            + " devices, but only one can go into a revision: ignore its Device column, or import them as new devices");
        }
        List<Device> shaped = reading.devices().size() > 1
                ? reading.devices()
                : List.of(Groups.apply(posted, target == null ? named(first) : into(target, first, adding)));
        outcomes = shaped.stream()
                .limit(MOST_DEVICES)
                .map(device -> new Outcome(device, evaluator.summarize(device)))
                .toList();
        ReadTable table = reading.table();
        rows = table == null
                ? PreviewRow.of(first, shaped.getFirst(), evaluator)
                : PreviewRow.of(table, shaped, posted, evaluator);
        modeCount = reading.devices().stream()
                .flatMap(device -> device.radios().stream())
                .mapToInt(radio -> radio.modes().size())
                .sum();
        devices = shaped;
        form.show(shaped.getFirst());
    }

    private Device named(Device device) {
        String model = posted.text("model");
        return model.isEmpty() ? device : device.withIdentity(device.identity().withModel(model));
    }

    private Device into(Device target, Device imported, boolean adding) {
        if (!adding) {
            return imported.withIdentity(target.identity());
        }
        if (!imported.exposure().equals(form.options().applyTo(target).exposure())) {
            notes.addFirst("The file is for %s, %s. The revision keeps its own conditions unless you change them here."
                    .formatted(
                            imported.exposure().distance(),
                            imported.exposure().environment().id()));
        }
        return form.options().applyTo(AddedModes.to(target, imported));
    }
}
