package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Coverage;
import java.util.ArrayList;
import java.util.List;

/** Edits to a mode's outside results. One covers the figures that the engineer saw when entering or confirming it. */
public final class OutsideResults {
    private OutsideResults() {}

    public static Device add(Device device, Typed typed) {
        String unit = typed.text("unit");
        OutsideResult result = new OutsideResult(
                typed.text("ruleSet"),
                typed.read("value", text -> figure(text, unit)),
                typed.read("limit", text -> figure(text, unit)),
                unit,
                typed.text("reference"),
                typed.read("effect", OutsideResult.Effect.HEATING, OutsideResult.Effect::parse),
                null);
        if (result.reference().isEmpty()) {
            throw new InvalidInputException(
                    "reference", "name the report that it comes from, so that a reviewer can find it");
        }
        return Modes.update(
                device,
                typed,
                mode -> mode.withEvaluations(
                        Lists.plus(mode.evaluations(), result.withCovers(Coverage.of(device, mode)))));
    }

    public static Device confirm(Device device, Typed typed) {
        return Modes.update(device, typed, mode -> {
            List<OutsideResult> results = new ArrayList<>(mode.evaluations());
            int position = position(mode, typed);
            results.set(position, results.get(position).withCovers(Coverage.of(device, mode)));
            return mode.withEvaluations(results);
        });
    }

    public static Device remove(Device device, Typed typed) {
        return Modes.update(device, typed, mode -> {
            List<OutsideResult> results = new ArrayList<>(mode.evaluations());
            results.remove(position(mode, typed));
            return mode.withEvaluations(results);
        });
    }

    private static double figure(String text, String unit) {
        return Numbers.parse(text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text);
    }

    private static int position(Mode mode, Typed typed) {
        long position = typed.whole("position");
        if (position >= mode.evaluations().size()) {
            throw new InvalidInputException("", "there is no such outside result");
        }
        return (int) position;
    }
}
