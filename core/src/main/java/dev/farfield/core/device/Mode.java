package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.internal.Require;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a radio transmits. {@link ModeField} describes each component.
 *
 * @param toleranceDb the tune-up tolerance, added to the power
 * @param antennas one name per transmit chain; a name may repeat. With none, a conducted mode's gain is unknown
 * @param correlated whether the chains carry correlated signals
 * @param dutyBasis why the duty factor is under 100 %; may be empty
 * @param bandName the catalogue's name for its band, as it was typed; may be empty
 * @param notIn the ids of the markets in which it does not transmit
 * @param distance null where the device's holds
 */
public record Mode(
        String name,
        Band band,
        ModeOutput output,
        double toleranceDb,
        List<String> antennas,
        boolean correlated,
        double dutyPercent,
        String dutyBasis,
        List<OutsideResult> evaluations,
        String bandName,
        List<String> notIn,
        @Nullable Distance distance) {
    private static final int MOST_CHAINS = 256;

    public Mode {
        name = Require.name("name", name);
        toleranceDb = Require.between("power.toleranceDb", toleranceDb, 0, 30, "dB");
        antennas = List.copyOf(antennas);
        if (dutyPercent > 100) {
            throw new InvalidInputException(
                    "dutyPercent", "must be above 0 and at most 100 %, not " + Numbers.exact(dutyPercent));
        }
        dutyPercent = Require.positive("dutyPercent", dutyPercent, 1e-9, 100, "%");
        dutyBasis = Require.note("dutyBasis", dutyBasis);
        evaluations = List.copyOf(evaluations);
        bandName = Require.text("band", bandName);
        notIn = List.copyOf(notIn);
        Require.distinct("notIn[%d]", notIn, market -> market, "market");
        if (output instanceof MeasuredFields && toleranceDb != 0) {
            throw new InvalidInputException(
                    "power.toleranceDb",
                    "a measured field takes no tolerance: give the field as measured at the highest power");
        }
        if (antennas.size() > MOST_CHAINS) {
            throw new InvalidInputException(
                    "antennas", "must name at most " + MOST_CHAINS + " chains, not " + antennas.size());
        }
        if (output instanceof ModePower.Chains(List<Power> chains)
                && !antennas.isEmpty()
                && chains.size() != antennas.size()) {
            throw new InvalidInputException(
                    "power.chainsDbm",
                    "the chain count (%d) differs from the count of antennas (%d): name one antenna per chain"
                            .formatted(chains.size(), antennas.size()));
        }
    }

    /** A mode with an unnamed band, in every market, at the device's distance. */
    public Mode(
            String name,
            Band band,
            ModePower power,
            double toleranceDb,
            List<String> antennas,
            boolean correlated,
            double dutyPercent,
            String dutyBasis,
            List<OutsideResult> evaluations) {
        this(
                name,
                band,
                power,
                toleranceDb,
                antennas,
                correlated,
                dutyPercent,
                dutyBasis,
                evaluations,
                "",
                List.of(),
                null);
    }

    /** A mode with no tolerance, correlated chains and full duty. */
    public static Mode of(String name, Band band, ModePower power, List<String> antennas) {
        return new Mode(name, band, power, 0, antennas, true, 100, "", List.of());
    }

    /** Starts a mode, which needs at least its name, band and output. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        ModeField.ALL.forEach(field -> field.copy(this, builder));
        return builder;
    }

    /** Its output, which must be a power: ask {@link #measured()} first, or use {@link #output()}. */
    public ModePower power() {
        if (output instanceof ModePower power) {
            return power;
        }
        throw new IllegalStateException("Mode " + name + " has measured fields and no power");
    }

    public boolean measured() {
        return output instanceof MeasuredFields;
    }

    /** Whether it has a conducted power and no antenna. */
    public boolean gainUnknown() {
        return output.conducted() && antennas.isEmpty();
    }

    /** Its band's entry in the catalogue, where it is named. */
    public Optional<NamedBand> namedBand() {
        return BandCatalogue.standard().find(bandName, band);
    }

    public <T extends @Nullable Object> Mode with(ModeField<T> field, T value) {
        return toBuilder().set(field, value).build();
    }

    public Mode withName(String name) {
        return with(ModeField.NAME, name);
    }

    /** The band's name stays only while the frequencies lie in it. */
    public Mode withBand(Band band) {
        return toBuilder().frequencies(band).build();
    }

    /** Takes both, since the chains of the one must match the other. */
    public Mode withPower(ModePower power, List<String> antennas) {
        return toBuilder()
                .set(ModeField.OUTPUT, power)
                .set(ModeField.ANTENNAS, antennas)
                .build();
    }

    public Mode withToleranceDb(double toleranceDb) {
        return with(ModeField.TOLERANCE, toleranceDb);
    }

    public Mode withCorrelated(boolean correlated) {
        return with(ModeField.CORRELATED, correlated);
    }

    public Mode withDuty(double dutyPercent, String dutyBasis) {
        return toBuilder()
                .set(ModeField.DUTY, dutyPercent)
                .set(ModeField.DUTY_BASIS, dutyBasis)
                .build();
    }

    public Mode withEvaluations(List<OutsideResult> evaluations) {
        return with(ModeField.EVALUATIONS, evaluations);
    }

    /** Takes new names by old ones; an antenna that is not among them keeps its name. */
    public Mode withAntennasRenamed(Map<String, String> names) {
        return with(
                ModeField.ANTENNAS,
                antennas.stream().map(each -> names.getOrDefault(each, each)).toList());
    }

    /** Gathers fields, which are checked together when the mode is built. */
    public static final class Builder {
        private final Map<ModeField<?>, @Nullable Object> values = new HashMap<>();

        private Builder() {}

        public <T extends @Nullable Object> Builder set(ModeField<T> field, T value) {
            values.put(field, value);
            return this;
        }

        /** Sets a field from text as people type it. A band's name fills its frequencies, and frequencies keep the name true. */
        public Builder type(ModeField<?> field, String text) {
            if (field == ModeField.BAND || (field == ModeField.BAND_NAME && !text.isBlank())) {
                return band(text.strip(), field == ModeField.BAND_NAME);
            }
            values.put(field, field.parse(text));
            return this;
        }

        public Mode build() {
            return new Mode(
                    get(ModeField.NAME),
                    get(ModeField.BAND),
                    get(ModeField.OUTPUT),
                    get(ModeField.TOLERANCE),
                    get(ModeField.ANTENNAS),
                    get(ModeField.CORRELATED),
                    get(ModeField.DUTY),
                    get(ModeField.DUTY_BASIS),
                    get(ModeField.EVALUATIONS),
                    get(ModeField.BAND_NAME),
                    get(ModeField.NOT_IN),
                    get(ModeField.DISTANCE));
        }

        private Builder band(String text, boolean keepFrequencies) {
            BandCatalogue catalogue = BandCatalogue.standard();
            boolean number = text.matches("(?s)[\\d.+−-].*|");
            if (!keepFrequencies && number && catalogue.candidates(text).isEmpty()) {
                return frequencies(Band.parse(text));
            }
            boolean fits = keepFrequencies
                    && values.get(ModeField.BAND) instanceof Band present
                    && catalogue.find(text, present).isPresent();
            return (fits ? this : set(ModeField.BAND, catalogue.get(text).band())).set(ModeField.BAND_NAME, text);
        }

        private Builder frequencies(Band band) {
            boolean named = BandCatalogue.standard()
                    .find(get(ModeField.BAND_NAME), band)
                    .isPresent();
            return (named ? this : set(ModeField.BAND_NAME, "")).set(ModeField.BAND, band);
        }

        @SuppressWarnings({"unchecked", "NullAway"}) // Only a value of the field's own type is ever put under it.
        private <T extends @Nullable Object> T get(ModeField<T> field) {
            return values.containsKey(field) ? (T) values.get(field) : field.usual();
        }
    }
}
