package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.web.device.edit.NamedBands;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a mode's panel shows: the inputs that have no column, its markets and its outside results. */
public record ModeDetails(Device device, Mode mode) {
    /** Every plain field but the duty, which has its column, and the markets, which are ticked. */
    static final List<ModeField<?>> FIELDS = ModeField.PLAIN.stream()
            .filter(field -> field != ModeField.DUTY && field != ModeField.NOT_IN)
            .toList();

    private static final RuleBook RULES = RuleBook.standard();

    public record PlainInput(String name, String label, String unit, String text, boolean flag) {}

    /** An outside result; "stale" says how the mode has left what it covers, and is empty while it has not. */
    public record Attached(String market, String figures, String covers, String stale) {}

    public record SarLimit(String id, String name, String limit) {}

    public String summary() {
        String band = mode.bandName().isEmpty() ? "" : mode.bandName() + ", ";
        return "%s%s, %s, duty %s, at %s"
                .formatted(
                        band,
                        mode.band(),
                        mode.output(),
                        ModeField.DUTY.describe(mode),
                        device.exposure().of(mode).distance());
    }

    public List<PlainInput> fields() {
        return FIELDS.stream()
                .map(field -> new PlainInput(
                        field.name(),
                        field.heading(),
                        field.unit(),
                        field.text(mode),
                        field.get(mode) instanceof Boolean))
                .toList();
    }

    public List<NamedBand.Duty> duties() {
        return mode.namedBand().map(NamedBand::duties).orElse(List.of());
    }

    /** The device's markets, and any other that the mode is left out of. */
    public List<Tick> markets() {
        List<String> unusedIn =
                mode.namedBand().map(band -> NamedBands.suggested(band, device)).orElse(List.of());
        return Stream.concat(ruleSets().map(RuleSet::marketId), mode.notIn().stream())
                .distinct()
                .map(id -> new Tick(
                        id,
                        RULES.markets().getOrDefault(id, id),
                        !mode.notIn().contains(id),
                        unusedIn.contains(id) ? "(band not used there)" : ""))
                .toList();
    }

    public List<Edition> assessedIn() {
        return ruleSets()
                .filter(ruleSet -> !mode.notIn().contains(ruleSet.marketId()))
                .map(RuleSet::edition)
                .toList();
    }

    public List<Attached> evidence() {
        return mode.evaluations().stream().map(this::attached).toList();
    }

    public List<SarLimit> sarLimits() {
        return ruleSets()
                .map(ruleSet -> new SarLimit(
                        ruleSet.id(),
                        ruleSet.edition().name(),
                        ruleSet.sarLimit(device.exposure()).map(Numbers::exact).orElse("")))
                .toList();
    }

    /** Whether one of its markets also limits nerve stimulation in its band. */
    public boolean stimulates() {
        return ruleSets().anyMatch(ruleSet -> mode.band().fromMHz() <= ruleSet.nerveStimulationBelowMHz());
    }

    private Attached attached(OutsideResult result) {
        List<String> ways = Coverage.exceeded(device, mode, result);
        Covers covers = result.covers();
        String effect = Numbers.withinLimit(result.ratio()) ? "It is set aside" : "It still fails, and is out of date";
        return new Attached(
                RULES.get(result.ruleSet()).edition().name(),
                result.toString(),
                Objects.toString(covers, "the mode as it was approved"),
                ways.isEmpty() ? "" : effect + ": " + String.join("; ", ways) + ".");
    }

    private Stream<RuleSet> ruleSets() {
        return device.ruleSets().stream().map(RULES::get);
    }
}
