package dev.farfield.web.module;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Mode;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.ModuleBand;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Gain;
import dev.farfield.persistence.device.ModuleFit;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One band of a module, with whether the host uses it and on which antenna. */
public final class HostBandRow implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String radio;
    private final double fromMHz;
    private final double toMHz;
    private final String modes;
    private final String limit;
    private final boolean needsAntenna;
    private List<Offer> offers = List.of();
    private boolean used = true;
    private @Nullable String antenna;

    /** An antenna that has a gain in the band. Its key is "#" and its catalogue id, or "=" and its name in the device. */
    public record Offer(String key, String label) implements Serializable {}

    HostBandRow(ModuleBand band, GrantConditions grant) {
        radio = band.radio();
        fromMHz = band.band().fromMHz();
        toMHz = band.band().toMHz();
        modes = band.modes().stream().map(Mode::name).collect(Collectors.joining(", "));
        limit = grant.limitsIn(band.band()).stream()
                .map(BandGain::gain)
                .min(Comparator.comparingDouble(Gain::dBi))
                .map(Gain::toString)
                .orElse("");
        needsAntenna = band.needsAntenna();
    }

    /** Takes antennas by key. A band that has none yet takes the first that serves it. */
    void offer(Map<String, Antenna> antennas) {
        Band band = getBand();
        offers = antennas.entrySet().stream()
                .filter(each -> needsAntenna && each.getValue().covers(band))
                .map(each -> new Offer(
                        each.getKey(),
                        each.getValue().name() + ", " + each.getValue().gainIn(band)))
                .toList();
        // One that the device has was chosen for another radio, so it is never taken unasked.
        if (offers.stream().noneMatch(offer -> offer.key().equals(antenna))) {
            antenna = offers.stream()
                    .map(Offer::key)
                    .filter(key -> key.startsWith("#"))
                    .findFirst()
                    .orElse(null);
        }
    }

    ModuleFit.BandUse read() {
        String key = Objects.requireNonNullElse(antenna, "");
        return new ModuleFit.BandUse(
                radio,
                getBand(),
                key.startsWith("#") ? Long.valueOf(key.substring(1)) : null,
                key.startsWith("=") ? key.substring(1) : "");
    }

    public String getRadio() {
        return radio;
    }

    public Band getBand() {
        return Band.ofMegahertz(fromMHz, toMHz);
    }

    public String getModes() {
        return modes;
    }

    /** The largest gain that the grant allows; empty where it states none. */
    public String getLimit() {
        return limit;
    }

    public boolean isNeedsAntenna() {
        return needsAntenna;
    }

    public List<Offer> getOffers() {
        return offers;
    }

    public boolean isUsed() {
        return used;
    }

    public void setUsed(boolean used) {
        this.used = used;
    }

    public @Nullable String getAntenna() {
        return antenna;
    }

    public void setAntenna(@Nullable String antenna) {
        this.antenna = antenna;
    }
}
