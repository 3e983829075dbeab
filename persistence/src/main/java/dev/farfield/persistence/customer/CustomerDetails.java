package dev.farfield.persistence.customer;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.TypedText;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a person types about a customer. Only the name is required.
 *
 * @param address the postal address, which may have several lines
 * @param contact the name of the person to talk to
 */
public record CustomerDetails(String name, String address, String contact, String email, String phone) {
    private static final int MAX_LINE = 200;
    private static final int MAX_ADDRESS = 1000;

    public CustomerDetails {
        name = TypedText.line("name", name, MAX_LINE);
        if (name.isEmpty()) {
            throw new InvalidInputException("name", "must not be empty");
        }
        address = TypedText.limited("address", address, MAX_ADDRESS);
        contact = TypedText.line("contact", contact, MAX_LINE);
        email = TypedText.mailAddress("email", email);
        phone = TypedText.line("phone", phone, MAX_LINE);
    }

    public static CustomerDetails named(String name) {
        return new CustomerDetails(name, "", "", "", "");
    }

    Map<String, String> inWords() {
        Map<String, String> words = new LinkedHashMap<>();
        words.put("Name", name);
        words.put("Address", address);
        words.put("Contact", contact);
        words.put("Email", email);
        words.put("Phone", phone);
        return words;
    }
}
