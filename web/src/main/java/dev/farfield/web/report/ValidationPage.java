package dev.farfield.web.report;

import dev.farfield.core.Release;
import dev.farfield.documents.validation.CaseOutcome;
import dev.farfield.documents.validation.Validation;
import dev.farfield.documents.validation.ValueCheck;
import dev.farfield.persistence.rules.Rules;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The validation page, which runs the reference cases each time it is opened. */
@Named
@RequestScoped
public class ValidationPage {

    @Inject
    Rules rules;

    private Validation run;

    @PostConstruct
    void load() {
        run = Validation.run(rules.current());
    }

    public Validation getRun() {
        return run;
    }

    public String getVersion() {
        return Release.version();
    }

    public List<ValueCheck> differences(CaseOutcome outcome) {
        return outcome.checks().stream().filter(check -> !check.agrees()).toList();
    }
}
