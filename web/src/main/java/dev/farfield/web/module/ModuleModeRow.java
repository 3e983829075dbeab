package dev.farfield.web.module;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.RadioModule;
import dev.farfield.web.faces.Typing;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One mode of the module form, as typed. */
public final class ModuleModeRow implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final List<ModeField<?>> TYPED =
            List.of(ModeField.NAME, ModeField.TOLERANCE, ModeField.DUTY, ModeField.DUTY_BASIS);

    private final Typing typed = new Typing();
    private boolean correlated = true;
    private String bandName = "";
    private String error = "";

    /** A blank row of that radio. */
    ModuleModeRow(String radio) {
        typed.with("radio", radio).with("kind", "conducted");
    }

    static ModuleModeRow of(String radio, Mode mode) {
        ModuleModeRow row = new ModuleModeRow(radio);
        TYPED.forEach(field -> row.typed.put(field.name(), field.text(mode)));
        List<NamedBand> named = BandCatalogue.standard().candidates(mode.bandName());
        boolean whole = named.size() == 1 && named.getFirst().band().equals(mode.band());
        row.typed
                .with("band", whole ? mode.bandName() : mode.band().range())
                .with("kind", mode.output().kind())
                .with("power", mode.output().figures())
                .with(
                        "chains",
                        mode.output() instanceof ModePower.Conducted ? Integer.toString(RadioModule.chains(mode)) : "");
        row.bandName = mode.bandName();
        row.correlated = mode.correlated();
        return row;
    }

    String radio() {
        return typed.text("radio").strip();
    }

    /** Empty for a row left blank, and for one with a wrong value, which then has its error. */
    Optional<Mode> read(List<Mode> earlier) {
        error = "";
        if ((typed.text("name") + typed.text("band") + typed.text("power")).isBlank()) {
            return Optional.empty();
        }
        try {
            Mode mode = mode();
            if (earlier.stream().anyMatch(each -> each.name().equals(mode.name()))) {
                throw new InvalidInputException("Mode", "this radio already has one of that name");
            }
            return Optional.of(mode);
        } catch (InvalidInputException e) {
            error = e.getMessage() + ".";
            return Optional.empty();
        }
    }

    private Mode mode() {
        cell("Radio", () -> Radio.of(radio(), List.of()));
        Mode.Builder builder = Mode.builder().set(ModeField.BAND_NAME, bandName).set(ModeField.CORRELATED, correlated);
        cell("Band", () -> builder.type(ModeField.BAND, typed.text("band")));
        builder.set(ModeField.OUTPUT, cell("Power", () -> ModeOutput.parse(typed.text("kind"), typed.text("power"))));
        TYPED.forEach(field -> cell(field.label(), () -> builder.type(field, typed.text(field.name()))));
        Mode mode = builder.build();
        String chains = typed.text("chains");
        // The 1 that the row was shown with says nothing against a power that is then typed chain by chain.
        return chains.isBlank() || chains.strip().equals("1")
                ? mode
                : cell("Chains", () -> RadioModule.withChains(mode, Numbers.parse(chains)));
    }

    private static <T> T cell(String column, Supplier<T> value) {
        try {
            return value.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(column, e.reason());
        }
    }

    public Typing getTyped() {
        return typed;
    }

    public boolean isCorrelated() {
        return correlated;
    }

    public void setCorrelated(boolean correlated) {
        this.correlated = correlated;
    }

    public String getError() {
        return error;
    }
}
