package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.internal.Resources;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rule sets that an evaluation can use. */
public final class RuleBook {
    /** Raise this with any change to a formula in code, so that stored results are evaluated again. */
    private static final int METHOD_VERSION = 3;

    private static final RuleBook STANDARD = new RuleBook(Resources.text(RuleBook.class, "index.txt")
            .lines()
            .map(id -> RuleSet.parse(Resources.text(RuleBook.class, id + ".rules")))
            .toList());

    private final Map<String, RuleSet> ruleSets = new LinkedHashMap<>();

    private final Map<String, String> markets = new LinkedHashMap<>();

    private RuleBook(List<RuleSet> all) {
        all.forEach(ruleSet -> ruleSets.put(ruleSet.id(), ruleSet));
        ruleSets.values()
                .forEach(each ->
                        markets.putIfAbsent(each.marketId(), each.edition().market()));
    }

    /** The rule sets that come with this release. */
    public static RuleBook standard() {
        return STANDARD;
    }

    public List<RuleSet> all() {
        return List.copyOf(ruleSets.values());
    }

    public List<String> ids() {
        return List.copyOf(ruleSets.keySet());
    }

    /** The name of each market by its id, which a mode's {@code notIn} uses. A market covers all of its editions. */
    public Map<String, String> markets() {
        return Collections.unmodifiableMap(markets);
    }

    /** Refuses an unknown id, listing the known ones. */
    public RuleSet get(String id) {
        RuleSet ruleSet = ruleSets.get(id);
        if (ruleSet == null) {
            throw new InvalidInputException("", "unknown rule set \"" + id + "\"; known: " + String.join(", ", ids()));
        }
        return ruleSet;
    }

    /** Adds a rule set, or replaces the one with its id. */
    public RuleBook with(RuleSet ruleSet) {
        return new RuleBook(
                Stream.concat(ruleSets.values().stream(), Stream.of(ruleSet)).toList());
    }

    /** The same rules with the lab's checks, by table id. A checked table gives no unconfirmed-table caution. */
    public RuleBook withChecks(Map<String, TableCheck> checks) {
        return new RuleBook(ruleSets.values().stream()
                .map(ruleSet -> ruleSet.withChecks(checks))
                .toList());
    }

    /** Changes when a figure or a formula does, and not with the lab's checks, which change no number or verdict. */
    public String fingerprint() {
        return METHOD_VERSION + "-"
                + RuleFile.fingerprint(ruleSets.values().stream()
                        .map(each -> each.edition().fingerprint())
                        .collect(Collectors.joining()));
    }
}
