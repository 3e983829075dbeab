package dev.farfield.core.rules;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.quantity.Band;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a rule set says about measured fields and about nerve stimulation. */
public final class FieldRules {
    /** Closer than 20 cm, a measured field decides only below this frequency. The figure is unconfirmed. */
    public static final double NEAR_BODY_BELOW_MHZ = 4;

    /** Below this frequency, a rule set that requires an assessment of stimulation asks for none of heating. */
    private static final double HEATING_FROM_MHZ = 0.1;

    /** The limits against nerve stimulation, which hold at any instant. */
    public record StimulationLimit(double eFieldVm, double hFieldAm, RuleTable table, boolean unconfirmed) {}

    /** Below a frequency, a field over this part of its limit needs the authority's agreement. */
    record Inquiry(double belowMHz, double part) {
        static final Inquiry NONE = new Inquiry(0, 1);
    }

    private final Function<Environment, LimitTable> tiers;
    private final @Nullable Rows stimulation;
    private final boolean stimulationRequired;
    private final Inquiry inquiry;

    FieldRules(
            Function<Environment, LimitTable> tiers,
            @Nullable RuleTable stimulation,
            boolean stimulationRequired,
            Inquiry inquiry) {
        this.tiers = tiers;
        this.stimulation = stimulation == null ? null : new Rows(stimulation);
        this.stimulationRequired = stimulationRequired;
        this.inquiry = inquiry;
    }

    /** The part of a band in which heating is assessed; empty where stimulation alone is. */
    public Optional<Band> heatingIn(Band band) {
        if (!stimulationRequired || band.fromMHz() >= HEATING_FROM_MHZ) {
            return Optional.of(band);
        }
        return band.toMHz() < HEATING_FROM_MHZ
                ? Optional.empty()
                : Optional.of(Band.ofMegahertz(HEATING_FROM_MHZ, band.toMHz()));
    }

    /** Empty where heating is not assessed in the band, or none of the fields has a limit there. */
    public Optional<Limit> heatingLimit(Band band, Environment environment, MeasuredFields fields) {
        return heatingIn(band).map(part -> tiers.apply(environment).strictest(part, fields));
    }

    /** Whether there are limits for fields measured anywhere in the band. */
    public boolean covers(Band band, Environment environment) {
        boolean heating = heatingIn(band)
                .map(part -> tiers.apply(environment).measuredRows(part).cover(part))
                .orElse(true);
        return heating
                && (stimulation == null
                        || band.fromMHz() >= stimulation.edgesMHz().getFirst());
    }

    /** Empty for a band that starts where the table ends, or above. */
    public Optional<StimulationLimit> stimulationLimit(Band band, Environment environment) {
        if (stimulation == null || band.fromMHz() >= stimulation.edgesMHz().getLast()) {
            return Optional.empty();
        }
        int column = environment == Environment.GENERAL ? 0 : 2;
        Rows.Lowest e = stimulation.lowest(band, (row, f) -> row.cell(column).at(f));
        Rows.Lowest h =
                stimulation.lowest(band, (row, f) -> row.cell(column + 1).at(f));
        if (e == null || h == null) {
            return Optional.empty();
        }
        RuleTable table = e.row().table();
        return Optional.of(new StimulationLimit(e.value(), h.value(), table, table.unconfirmed(table.needsCheck())));
    }

    /** Whether a field that is this part of its limit needs the authority's agreement. */
    public boolean needsInquiry(Band band, double partOfLimit) {
        return band.fromMHz() < inquiry.belowMHz() && !Numbers.withinLimit(partOfLimit / inquiry.part());
    }
}
