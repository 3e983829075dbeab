package dev.farfield.core.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * How far a mode can go and still pass, as limited by exposure only.
 *
 * @param marginDb by how much its power may rise; negative where it must fall
 * @param maxPowerDbm with tolerance: total conducted power for a conducted mode, otherwise EIRP
 * @param maxGainDbi net directional gain; null for a radiated power, or where the gain decides nothing
 * @param anyGain whether it passes at any gain, as under an exemption that counts conducted power only
 */
public record Headroom(
        double marginDb, double maxPowerDbm, @Nullable Double maxGainDbi, boolean anyGain) {}
