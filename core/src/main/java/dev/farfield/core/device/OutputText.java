package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Measure;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A mode's output as people type it. */
final class OutputText {
    private static final Pattern NAMED_KIND =
            Pattern.compile("(?i)(.*?)\\s*\\b(conducted|eirp|erp|measured)", Pattern.DOTALL);
    private static final Pattern FIELD_STRENGTH = Pattern.compile("(?i)dB[µμu]V/m");
    private static final Pattern MEASURED = Pattern.compile("(?i)[\\d\\s][kmµμu]?[VA]/m");

    private OutputText() {}

    static String figures(ModeOutput output) {
        return switch (output) {
            case ModePower.Conducted(Power total) -> Numbers.exact(total.dBm());
            case ModePower.Eirp(Power eirp) -> Numbers.exact(eirp.dBm());
            case ModePower.Erp(Power erp) -> Numbers.exact(erp.dBm());
            case ModePower.Chains(List<Power> chains) ->
                chains.stream().map(chain -> Numbers.exact(chain.dBm())).collect(Collectors.joining(" / "));
            case ModePower.Field(double strength, double atM) -> Numbers.exact(strength) + " @ " + Numbers.exact(atM);
            case MeasuredFields fields -> {
                StringJoiner both = new StringJoiner(", ");
                Optional.ofNullable(fields.eVm()).ifPresent(e -> both.add(Numbers.exact(e) + " V/m"));
                Optional.ofNullable(fields.hAm()).ifPresent(h -> both.add(Numbers.exact(h) + " A/m"));
                yield both.toString();
            }
        };
    }

    static ModeOutput parse(String kind, String typed) {
        Matcher named = NAMED_KIND.matcher(typed.strip());
        if (named.matches()) {
            return ofKind(named.group(2).toLowerCase(Locale.ROOT), named.group(1));
        }
        // "95 V/m at 3 m" is not a field at the mode's distance, so it must not be taken for one.
        boolean measured = MEASURED.matcher(typed).find() && !kind.equals("field");
        return ofKind(FIELD_STRENGTH.matcher(typed).find() ? "field" : measured ? "measured" : kind, typed.strip());
    }

    private static ModeOutput ofKind(String kind, String text) {
        return switch (kind) {
            case "field" -> fieldStrength(text);
            case "measured" -> measured(text);
            case "conducted" -> {
                List<Power> chains = chains(text);
                yield chains.size() == 1 ? new ModePower.Conducted(chains.getFirst()) : new ModePower.Chains(chains);
            }
            case "eirp" -> new ModePower.Eirp(radiated(text));
            case "erp" -> new ModePower.Erp(radiated(text));
            default ->
                throw new InvalidInputException(
                        "", "must be conducted, EIRP, ERP, field or measured, not \"" + kind + "\"");
        };
    }

    private static Power radiated(String text) {
        List<Power> chains = chains(text);
        if (chains.size() > 1) {
            throw new InvalidInputException("", "a radiated power is one figure; only a conducted one has chains");
        }
        return chains.getFirst();
    }

    /** A unit after the last chain serves those that have none: "50 / 50 mW". */
    private static List<Power> chains(String text) {
        if (text.contains("@")) {
            throw new InvalidInputException(
                    "", "\"" + text + "\" is a field strength: type a power in dBm, or choose the kind \"field\"");
        }
        List<String> figures = List.of(text.replaceFirst("total$", "").split("[/;]|,\\s", -1));
        String unit = Measure.parse(figures.getLast()).unit();
        return figures.stream()
                .map(each -> Power.parse(Measure.parse(each).unit().isEmpty() ? each + " " + unit : each))
                .toList();
    }

    private static ModePower fieldStrength(String text) {
        String[] parts = text.split("@|\\bat\\b", -1);
        if (parts.length != 2) {
            throw new InvalidInputException(
                    "", "type the field strength in dBµV/m and its distance in metres, such as 95.2 @ 3");
        }
        Measure distance = Measure.parse(parts[1]);
        return new ModePower.Field(
                Measure.parse(parts[0]).plain("dBµV/m"),
                distance.in("", "m")
                        ? distance.value()
                        : Distance.parse(parts[1]).metres());
    }

    private static MeasuredFields measured(String text) {
        Map<Boolean, Double> byElectric = new HashMap<>();
        for (String part : text.split(";|,\\s|(?<=/m|T)\\s*[,/ ]\\s*(?=[\\d.EHB])", -1)) {
            Measure field = Measure.parse(part.strip().replaceFirst("^[EHB]\\s*[=:]?", ""));
            String unit = field.unit().toLowerCase(Locale.ROOT);
            double value = switch (unit) {
                case "v/m", "a/m" -> field.value();
                case "mv/m", "ma/m" -> field.times("1e-3");
                case "kv/m" -> field.times("1000");
                case "µt", "ut" -> Double.parseDouble(Numbers.up(field.value() / (0.4 * Math.PI), 6));
                default ->
                    throw new InvalidInputException("", "give each measured field its unit, as in 6 V/m, 0.35 A/m");
            };
            if (byElectric.put(unit.endsWith("v/m"), value) != null) {
                throw new InvalidInputException("", "give one E field and one H field: the highest of each");
            }
        }
        return new MeasuredFields(byElectric.get(true), byElectric.get(false));
    }
}
