package dev.farfield.core.evaluation;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** What a rule set says about one band at one distance. Neighbouring modes usually share both, and so share this. */
final class BandRules {
    final RuleSet ruleSet;
    final Exposure exposure;
    final Band band;
    final @Nullable Limit limit;
    private @Nullable Routes routes;

    BandRules(RuleSet ruleSet, Exposure exposure, Band band) {
        this.ruleSet = ruleSet;
        this.exposure = exposure;
        this.band = band;
        limit = ruleSet.limitIn(band, exposure.environment()).orElse(null);
    }

    /** Found on demand, since a summary from 20 cm needs none. */
    Routes routes() {
        if (routes == null) {
            routes = new Routes(ruleSet.thresholds(band, exposure));
        }
        return routes;
    }
}
