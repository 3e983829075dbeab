package dev.farfield.web.module;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.RefusedException;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.library.BandRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A module as typed. */
public final class ModuleForm implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_ROWS = 500;

    private final Typing typed = new Typing();
    private final List<ModuleModeRow> modes = new ArrayList<>(List.of(new ModuleModeRow("")));
    private final List<BandRow> gains = new ArrayList<>(List.of(new BandRow()));
    private boolean withOthers;

    void fill(RadioModule module) {
        typed.with("name", module.name())
                .with("maker", module.maker())
                .with("fccId", module.fccId())
                .with("icNumber", module.icNumber());
        fill(module.radios(), module.grant());
    }

    /** Takes some radios of a device that was assessed. Names that were already typed stay. */
    void takeFrom(Device device, List<Radio> radios, Map<String, String> names) {
        int count = radios.stream().mapToInt(radio -> radio.modes().size()).sum();
        if (count == 0 || count > MOST_ROWS) {
            throw new RefusedException("A module needs from 1 to " + MOST_ROWS + " modes, and this has " + count + ".");
        }
        if (radios.stream().flatMap(radio -> radio.modes().stream()).anyMatch(Mode::measured)) {
            throw new RefusedException(
                    "Measured fields hold for one host only. A module needs the power of each mode.");
        }
        fill(radios, GrantConditions.asAssessed(device, radios));
        names.forEach((field, value) -> typed.put(field, typed.text(field).isBlank() ? value : typed.text(field)));
    }

    RadioModule read() {
        Map<String, List<Mode>> byRadio = new LinkedHashMap<>();
        for (ModuleModeRow row : modes) {
            row.read(byRadio.getOrDefault(row.radio(), List.of()))
                    .ifPresent(mode -> byRadio.computeIfAbsent(row.radio(), name -> new ArrayList<>())
                            .add(mode));
        }
        List<BandGain> limits =
                gains.stream().flatMap(row -> row.read().stream()).toList();
        if (gains.stream().anyMatch(BandRow::wrong)
                || modes.stream().anyMatch(row -> !row.getError().isEmpty())) {
            throw new InvalidInputException("", "Correct the marked rows. Nothing was saved.");
        }
        String least = typed.text("leastDistance");
        return new RadioModule(
                typed.text("name"),
                typed.text("maker"),
                typed.text("fccId"),
                typed.text("icNumber"),
                byRadio.entrySet().stream()
                        .map(each -> Radio.of(each.getKey(), each.getValue()))
                        .toList(),
                new GrantConditions(
                        limits,
                        least.isBlank() ? null : InvalidInputException.at("leastDistance", () -> Distance.parse(least)),
                        withOthers));
    }

    public void addMode() {
        modes.add(new ModuleModeRow(modes.isEmpty() ? "" : modes.getLast().radio()));
    }

    public void removeMode(ModuleModeRow row) {
        modes.remove(row);
    }

    public void addGain() {
        gains.add(new BandRow());
    }

    public void removeGain(BandRow row) {
        gains.remove(row);
    }

    private void fill(List<Radio> radios, GrantConditions grant) {
        modes.clear();
        radios.forEach(radio -> radio.modes().forEach(mode -> modes.add(ModuleModeRow.of(radio.name(), mode))));
        gains.clear();
        grant.maxGains().forEach(limit -> gains.add(BandRow.of(limit)));
        Distance least = grant.leastDistance();
        typed.put("leastDistance", least == null ? "" : Numbers.exact(least.centimetres()));
        withOthers = grant.withOthers();
    }

    public Typing getTyped() {
        return typed;
    }

    public List<ModuleModeRow> getModes() {
        return modes;
    }

    public List<BandRow> getGains() {
        return gains;
    }

    public boolean isWithOthers() {
        return withOthers;
    }

    public void setWithOthers(boolean withOthers) {
        this.withOthers = withOthers;
    }
}
