package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One edition of one market's rules: both tiers of limits, and its exemptions. */
public final class RuleSet {
    private final String text;
    private final Edition edition;
    private final LimitTable general;
    private final LimitTable occupational;
    private final String marketId;
    private final @Nullable String supersededBy;
    private final FieldRules fields;
    private final Map<String, ExemptionRoute> routes = new LinkedHashMap<>();
    private final Map<String, RuleTable> otherTablesByKind = new LinkedHashMap<>();
    private final List<RuleTable> exemptionTables = new ArrayList<>();
    private final double nerveStimulationBelowMHz;
    private final boolean reactiveNearFieldNeedsTesting;

    private RuleSet(String text, Map<String, TableCheck> checks) {
        this.text = text;
        List<RuleFile> sections = RuleFile.sections(text);
        RuleFile head = sections.getFirst();
        String id = head.get("id");
        edition = new Edition(
                id,
                head.get("name"),
                head.get("market"),
                head.get("citation"),
                head.get("edition"),
                head.get("dates"),
                head.oneOf("density-unit", "mW/cm²", "W/m²"),
                RuleFile.fingerprint(sections.stream().map(RuleFile::figures).collect(Collectors.joining())));
        marketId = head.settings().getOrDefault("market-id", id);
        supersededBy = head.settings().get("superseded-by");
        nerveStimulationBelowMHz = head.number("nerve-stimulation-below-mhz", 0);
        reactiveNearFieldNeedsTesting = head.has("reactive-near-field", "needs-testing");
        boolean densityFirst = head.oneOf("ratio", "density-first", "greatest").equals("density-first");
        Map<String, LimitTable> tiers = new HashMap<>();
        FieldRules.Inquiry inquiry = FieldRules.Inquiry.NONE;
        for (RuleFile section : sections.subList(1, sections.size())) {
            try {
                RuleTable table = section.table(id, checks);
                String kind = section.settings().getOrDefault("kind", "");
                switch (kind) {
                    case "" -> tiers.put(Environment.parse(section.name()).id(), new LimitTable(table, densityFirst));
                    case "sar-limits", "stimulation-limits" -> otherTablesByKind.put(kind, table);
                    case "low-frequency-limits" -> {
                        otherTablesByKind.put(kind, table);
                        tiers.replaceAll(
                                (name, tier) -> tier.extendedBy(table, section.number("measured-only-below-mhz", 0)));
                        inquiry = new FieldRules.Inquiry(
                                new Rows(table).edgesMHz().getLast(), section.number("inquiry-above", 1));
                    }
                    default -> {
                        routes.put(section.name(), ExemptionRoute.of(section, table, routes));
                        exemptionTables.add(table);
                    }
                }
            } catch (InvalidInputException e) {
                throw e.under(section.name());
            }
        }
        general = tier(tiers, Environment.GENERAL);
        occupational = tier(tiers, Environment.OCCUPATIONAL);
        fields = new FieldRules(
                this::tier, otherTablesByKind.get("stimulation-limits"), nerveStimulationBelowMHz > 0, inquiry);
    }

    /** Reads the text of a rule file. */
    public static RuleSet parse(String text) {
        return new RuleSet(text, Map.of());
    }

    public String text() {
        return text;
    }

    public String id() {
        return edition.id();
    }

    public Edition edition() {
        return edition;
    }

    /** The market that it shares with its other editions, as a mode's {@code notIn} names it: us, ca, eu. */
    public String marketId() {
        return marketId;
    }

    /** The id of the edition that has taken its place. */
    public Optional<String> supersededBy() {
        return Optional.ofNullable(supersededBy);
    }

    /** Both tiers' limits, then the exemption tables, then those for low frequencies, stimulation and SAR. */
    public List<RuleTable> tables() {
        return Stream.of(List.of(general.table(), occupational.table()), exemptionTables, otherTablesByKind.values())
                .flatMap(Collection::stream)
                .toList();
    }

    /** The table that a limit of this tier comes from. */
    public RuleTable tableOf(Limit limit, Environment environment) {
        return otherTablesByKind.values().stream()
                .filter(table -> table.id().equals(limit.table()))
                .findFirst()
                .orElse(limitTable(environment));
    }

    public FieldRules fields() {
        return fields;
    }

    /** The SAR limit in W/kg, for the tier and for a limb or the body; empty where the rule set gives none. */
    public Optional<Double> sarLimit(Exposure exposure) {
        return Optional.ofNullable(otherTablesByKind.get("sar-limits"))
                .map(table -> table.rows().get(exposure.environment() == Environment.GENERAL ? 0 : 1))
                .map(row -> Numbers.parse(row.get(exposure.extremity() ? 2 : 1)));
    }

    public RuleTable limitTable(Environment environment) {
        return tier(environment).table();
    }

    public List<RuleTable> exemptionTables() {
        return List.copyOf(exemptionTables);
    }

    /** The limits at the band's strictest frequency within the table; empty where none of it is. */
    public Optional<Limit> limitIn(Band band, Environment environment) {
        return Optional.ofNullable(tier(environment).strictest(band));
    }

    /** Whether the whole band lies within the table. */
    public boolean covers(Band band, Environment environment) {
        return tier(environment).rows().cover(band);
    }

    /** The frequencies at which the table starts, changes row and ends. */
    public List<Double> edgesMHz(Environment environment) {
        return tier(environment).rows().edgesMHz();
    }

    /** Below this frequency the rules also require an assessment of nerve stimulation. Zero where they do not. */
    public double nerveStimulationBelowMHz() {
        return nerveStimulationBelowMHz;
    }

    /** Whether the limits cannot show compliance closer than λ/2π. */
    public boolean reactiveNearFieldNeedsTesting() {
        return reactiveNearFieldNeedsTesting;
    }

    /** The threshold of every exemption route that applies, in mW. */
    public List<Double> thresholdsMw(Band band, Exposure exposure) {
        return thresholds(band, exposure).stream().map(Threshold::milliwatts).toList();
    }

    /** For the evaluator only, and no part of the public interface: the routes that apply, in order of preference. */
    public List<Threshold> thresholds(Band band, Exposure exposure) {
        List<Threshold> thresholds = new ArrayList<>(routes.size());
        for (ExemptionRoute route : routes.values()) {
            Threshold threshold = route.threshold(band, exposure);
            if (threshold != null) {
                thresholds.add(threshold);
            }
        }
        return thresholds;
    }

    RuleSet withChecks(Map<String, TableCheck> checks) {
        boolean same = tables().stream().allMatch(table -> Objects.equals(table.check(), checks.get(table.id())));
        return same ? this : new RuleSet(text, checks);
    }

    private LimitTable tier(Environment environment) {
        return environment == Environment.GENERAL ? general : occupational;
    }

    private static LimitTable tier(Map<String, LimitTable> tiers, Environment environment) {
        LimitTable table = tiers.get(environment.id());
        if (table == null) {
            throw new InvalidInputException(environment.id(), "is missing");
        }
        return table;
    }
}
