package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;

/** Places a refusal, which core names by its device-file path, at a field of the page. */
public final class FieldNames {
    private FieldNames() {}

    public static String onPage(InvalidInputException refusal) {
        String last = refusal.field().substring(refusal.field().lastIndexOf('.') + 1);
        return switch (last) {
            case "toleranceDb" -> "tolerance";
            case "dutyPercent" -> "duty";
            case "chainsDbm", "eVm", "hAm" -> "power";
            default -> last;
        };
    }

    static String inWords(InvalidInputException refusal) {
        String field = onPage(refusal);
        return field.isEmpty() ? refusal.reason() : field + ": " + refusal.reason();
    }
}
