package dev.farfield.core.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Require;

/** A result obtained elsewhere, such as a SAR measurement, which stands in for the calculation in one rule set. */
public record OutsideResult(String ruleSet, double value, double limit, String unit, String reference) {
    public OutsideResult {
        ruleSet = Require.name("ruleSet", ruleSet);
        value = Require.between("value", value, 0, 1e9, "");
        limit = Require.positive("limit", limit, 1e-9, 1e9, "");
        unit = Require.text("unit", unit);
        reference = Require.note("reference", reference);
    }

    public double ratio() {
        return value / limit;
    }

    @Override
    public String toString() {
        return (Numbers.exact(value) + " of " + Numbers.exact(limit) + " " + unit).strip()
                + (reference.isEmpty() ? "" : " (" + reference + ")");
    }
}
