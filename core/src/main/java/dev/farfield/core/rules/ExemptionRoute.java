package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way to be exempt from evaluation. Its figures come from a table; its kind says how they are applied. */
interface ExemptionRoute {
    /** Null where the route does not apply to the whole band at that distance. */
    @Nullable
    Threshold threshold(Band band, Exposure exposure);

    /** Takes the routes before it, by the names of their sections. */
    static ExemptionRoute of(RuleFile section, RuleTable table, Map<String, ExemptionRoute> earlier) {
        String route = section.get("route");
        String kind = section.get("kind");
        return switch (kind) {
            case "one-milliwatt" -> new FccRoutes.OneMilliwatt(table, route, new Rows(table));
            case "sar-based" -> new FccRoutes.SarBased(table, route, new Rows(table));
            case "mpe-based" -> new FccRoutes.MpeBased(table, route, new Rows(table));
            case "sar-exclusion" -> SarExclusion.of(table, route);
            case "eirp" -> new PowerRoutes.Eirp(table, route, new Rows(table));
            case "low-power" ->
                new PowerRoutes.LowPower(
                        table,
                        route,
                        new Rows(table),
                        section.has("applies", "portable"),
                        section.number("sum-factor", 1));
            case "continued-table" -> {
                if (!(earlier.get(section.get("continues")) instanceof DistanceTable continued)) {
                    throw new InvalidInputException("continues", "must name an earlier distance table");
                }
                yield continued.continuedBy(table);
            }
            case "distance-table" ->
                new DistanceTable(
                        table,
                        route,
                        Numbers.parse(section.get("extremity-factor")),
                        Numbers.parse(section.get("occupational-factor")));
            default -> throw new InvalidInputException("kind", "unknown kind of exemption \"" + kind + "\"");
        };
    }
}
