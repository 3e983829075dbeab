package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One edition of one market's rules: both tiers of limits, and its exemptions. */
public final class RuleSet {
    private final String text;
    private final Edition edition;
    private final LimitTable general;
    private final LimitTable occupational;
    private final List<ExemptionRoute> routes = new ArrayList<>();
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
        nerveStimulationBelowMHz = Numbers.parse(head.settings().getOrDefault("nerve-stimulation-below-mhz", "0"));
        reactiveNearFieldNeedsTesting = head.has("reactive-near-field", "needs-testing");
        boolean densityFirst = head.oneOf("ratio", "density-first", "greatest").equals("density-first");
        Map<String, LimitTable> tiers = new HashMap<>();
        for (RuleFile section : sections.subList(1, sections.size())) {
            try {
                RuleTable table = section.table(id, checks);
                if (section.settings().containsKey("kind")) {
                    routes.add(ExemptionRoute.of(section, table));
                    exemptionTables.add(table);
                } else {
                    tiers.put(Environment.parse(section.name()).id(), new LimitTable(table, densityFirst));
                }
            } catch (InvalidInputException e) {
                throw e.under(section.name());
            }
        }
        general = tier(tiers, Environment.GENERAL);
        occupational = tier(tiers, Environment.OCCUPATIONAL);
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

    /** Both tiers' limits, then the exemption tables. */
    public List<RuleTable> tables() {
        return Stream.concat(Stream.of(general.table(), occupational.table()), exemptionTables.stream())
                .toList();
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

    /** Below this frequency the rules also limit nerve stimulation, which is not assessed. Zero where they do not. */
    public double nerveStimulationBelowMHz() {
        return nerveStimulationBelowMHz;
    }

    /** Whether the limits cannot show compliance closer than λ/2π. */
    public boolean reactiveNearFieldNeedsTesting() {
        return reactiveNearFieldNeedsTesting;
    }

    /** For the evaluator only, and no part of the public interface: the routes that apply, in order of preference. */
    public List<Threshold> thresholds(Band band, Exposure exposure) {
        List<Threshold> thresholds = new ArrayList<>(routes.size());
        for (ExemptionRoute route : routes) {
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
