package dev.farfield.persistence.rules;

import dev.farfield.core.rules.RuleBook;
import jakarta.enterprise.context.ApplicationScoped;

/** The rule book that this release ships. */
@ApplicationScoped
public class ReleasedRules {
    public RuleBook book() {
        return RuleBook.standard();
    }
}
