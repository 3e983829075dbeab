package dev.farfield.persistence.account;

import dev.farfield.persistence.TypedText;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a user's mail goes, and whether they want any.
 *
 * @param address empty if they have none
 */
public record MailChoice(String address, boolean wanted, long version) {
    public MailChoice {
        address = TypedText.mailAddress("address", address);
    }

    Map<String, String> inWords() {
        return new TreeMap<>(Map.of("Mail address", address, "Wants mail", wanted ? "Yes" : "No"));
    }
}
