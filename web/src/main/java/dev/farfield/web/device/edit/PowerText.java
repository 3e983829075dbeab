package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Power;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A power as its cell holds it: "20.5", chains "17 / 17.5", "100 mW", or a field strength "95.2 @ 3". */
public final class PowerText {
    static final String FIELD = "field";
    static final String CONDUCTED = "conducted";

    private PowerText() {}

    public static String of(ModePower power) {
        return switch (power) {
            case ModePower.Conducted(Power total) -> Numbers.exact(total.dBm());
            case ModePower.Eirp(Power eirp) -> Numbers.exact(eirp.dBm());
            case ModePower.Erp(Power erp) -> Numbers.exact(erp.dBm());
            case ModePower.Chains(List<Power> chains) ->
                chains.stream().map(chain -> Numbers.exact(chain.dBm())).collect(Collectors.joining(" / "));
            case ModePower.Field(double strength, double atM) -> Numbers.exact(strength) + " @ " + Numbers.exact(atM);
        };
    }

    /** Reads a kind by its name in device files, or by the words of the page's list. */
    static String kind(String text) {
        String word = text.toLowerCase(Locale.ROOT).replaceAll("db[mµμu]\\S*|strength|\\s", "");
        if (!List.of(CONDUCTED, "eirp", "erp", FIELD).contains(word)) {
            throw new InvalidInputException("", "must be conducted, EIRP, ERP or field, not \"" + text + "\"");
        }
        return word;
    }

    static ModePower parse(String kind, String text) {
        if (kind.equals(FIELD)) {
            return field(text);
        }
        if (text.contains("@")) {
            throw new InvalidInputException(
                    "", "\"" + text + "\" is a field strength: type a power in dBm, or choose the kind \"field\"");
        }
        List<Power> chains = Arrays.stream(text.replaceFirst("total$", "").split("[/;]|,\\s", -1))
                .map(PowerText::power)
                .toList();
        if (kind.equals(CONDUCTED)) {
            return chains.size() == 1 ? new ModePower.Conducted(chains.getFirst()) : new ModePower.Chains(chains);
        }
        if (chains.size() > 1) {
            throw new InvalidInputException("", "a radiated power is one figure; only a conducted one has chains");
        }
        return kind.equals("erp") ? new ModePower.Erp(chains.getFirst()) : new ModePower.Eirp(chains.getFirst());
    }

    private static ModePower field(String text) {
        String[] parts = text.split("@|\\bat\\b", -1);
        if (parts.length != 2) {
            throw new InvalidInputException(
                    "", "type the field strength in dBµV/m and its distance in metres, such as 95.2 @ 3");
        }
        return new ModePower.Field(
                Numbers.parse(parts[0].strip().replaceFirst("(?i)dB[µμu]V/m$", "")),
                Numbers.parse(parts[1].strip().replaceFirst("m$", "")));
    }

    private static Power power(String chain) {
        String text = chain.strip();
        if (text.endsWith("mW")) {
            return roundedUp(Power.ofMilliwatts(Numbers.parse(text.replaceFirst("mW$", ""))));
        }
        if (text.endsWith("W") && !text.endsWith("dBW")) {
            return roundedUp(Power.ofWatts(Numbers.parse(text.replaceFirst("W$", ""))));
        }
        return Power.ofDbm(Numbers.parse(text.replaceFirst("(?i)dBm$", "")));
    }

    // Sixteen digits would not fit the cell, and rounding down would understate the exposure.
    private static Power roundedUp(Power power) {
        return Power.ofDbm(Double.parseDouble(Numbers.up(power.dBm(), 3)));
    }
}
