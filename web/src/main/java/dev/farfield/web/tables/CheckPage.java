package dev.farfield.web.tables;

import dev.farfield.persistence.rules.Rules;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Checks a report, and shows it with the wrong values marked. It stores nothing. */
@Named
@ViewScoped
public class CheckPage extends TablePage<CheckForm> {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Rules rules;

    @Override
    CheckForm newForm() {
        return new CheckForm(rules::current);
    }
}
