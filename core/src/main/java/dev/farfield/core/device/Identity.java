package dev.farfield.core.device;

import dev.farfield.core.internal.Require;

/** What a device and its revision are called. Only the model and the revision are required; the rest may be empty. */
public record Identity(String model, String manufacturer, String fccId, String icNumber, String revision) {
    public Identity {
        model = Require.name("model", model);
        manufacturer = Require.text("manufacturer", manufacturer);
        fccId = Require.text("fccId", fccId);
        icNumber = Require.text("icNumber", icNumber);
        revision = Require.name("revision", revision);
    }

    public static Identity of(String model) {
        return new Identity(model, "", "", "", "A");
    }

    public Identity withModel(String model) {
        return new Identity(model, manufacturer, fccId, icNumber, revision);
    }

    public Identity withRevision(String revision) {
        return new Identity(model, manufacturer, fccId, icNumber, revision);
    }
}
