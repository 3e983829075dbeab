package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edits to the device as a whole: what it is called, how people meet it, and its markets. */
public final class Conditions {
    private Conditions() {}

    public static Device change(Device device, Typed typed) {
        Identity identity = device.identity();
        Exposure exposure = device.exposure();
        Distance distance = typed.read("distance", exposure.distance(), Distance::parse);
        // A measured mode from a file may have no distance of its own, and must not move with the device's.
        Device pinned = distance.equals(exposure.distance())
                ? device
                : device.withModes((radio, mode) -> ModeCells.pinned(mode, device));
        return pinned.withIdentity(new Identity(
                        typed.text("model", identity.model()),
                        typed.text("manufacturer", identity.manufacturer()),
                        typed.text("fccId", identity.fccId()),
                        typed.text("icNumber", identity.icNumber()),
                        identity.revision(),
                        typed.text("description", identity.description()),
                        typed.text("pmn", identity.pmn()),
                        typed.text("hvin", identity.hvin()),
                        typed.text("fvin", identity.fvin())))
                .withExposure(new Exposure(
                        distance,
                        typed.read("environment", exposure.environment(), Environment::parse),
                        typed.number("reflectionFactor", "", exposure.reflectionFactor(), 1),
                        typed.ticked("extremity", exposure.extremity()),
                        typed.has("spacing") ? optionalDistance(typed, "spacing") : exposure.antennaSpacing()));
    }

    public static Device market(Device device, Typed typed) {
        String id = typed.text("market");
        List<String> others = Lists.minus(device.ruleSets(), id);
        boolean wanted = typed.ticked("ticked", true);
        if (!wanted && others.isEmpty()) {
            throw new InvalidInputException("ticked", "a device needs at least one market: tick another first");
        }
        return wanted && device.ruleSets().contains(id)
                ? device
                : device.withRuleSets(wanted ? Lists.plus(others, id) : others);
    }

    static @Nullable Distance optionalDistance(Typed typed, String field) {
        return typed.text(field).isEmpty() ? null : typed.read(field, Distance::parse);
    }
}
