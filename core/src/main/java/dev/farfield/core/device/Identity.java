package dev.farfield.core.device;

import dev.farfield.core.internal.Require;

/**
 * What a device and its revision are called. Only the model and the revision are required; the rest may be empty.
 *
 * @param description what the product is, in a sentence or two
 * @param pmn ISED's product marketing name; hvin and fvin are its hardware and firmware version identification numbers
 */
public record Identity(
        String model,
        String manufacturer,
        String fccId,
        String icNumber,
        String revision,
        String description,
        String pmn,
        String hvin,
        String fvin) {
    public Identity {
        model = Require.name("model", model);
        manufacturer = Require.text("manufacturer", manufacturer);
        fccId = Require.text("fccId", fccId);
        icNumber = Require.text("icNumber", icNumber);
        revision = Require.name("revision", revision);
        description = Require.note("description", description);
        pmn = Require.text("pmn", pmn);
        hvin = Require.text("hvin", hvin);
        fvin = Require.text("fvin", fvin);
    }

    /** With no description, and none of ISED's names. */
    public Identity(String model, String manufacturer, String fccId, String icNumber, String revision) {
        this(model, manufacturer, fccId, icNumber, revision, "", "", "", "");
    }

    public static Identity of(String model) {
        return new Identity(model, "", "", "", "A");
    }

    public Identity withModel(String model) {
        return new Identity(model, manufacturer, fccId, icNumber, revision, description, pmn, hvin, fvin);
    }

    public Identity withRevision(String revision) {
        return new Identity(model, manufacturer, fccId, icNumber, revision, description, pmn, hvin, fvin);
    }
}
