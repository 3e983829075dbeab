package dev.farfield.persistence.account;

import dev.farfield.core.InvalidInputException;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.util.Map;

/** Hashes and checks passwords. A hash names its own parameters, so they can be raised in a later release. */
@ApplicationScoped
class Passwords {
    private static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 200;
    private static final String ALGORITHM = "PBKDF2WithHmacSHA512";
    private static final String ITERATIONS = "210000";
    private static final String ZEROS = "A".repeat(43) + "=";

    /** Checked when the name is unknown, so that the time taken does not tell which names exist. */
    static final String NOBODY = String.join(":", ALGORITHM, ITERATIONS, ZEROS, ZEROS);

    @Inject
    Pbkdf2PasswordHash pbkdf2;

    @PostConstruct
    void configure() {
        pbkdf2.initialize(Map.of(
                "Pbkdf2PasswordHash.Algorithm", ALGORITHM,
                "Pbkdf2PasswordHash.Iterations", ITERATIONS));
    }

    static String acceptable(String password) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH || password.isBlank()) {
            throw new InvalidInputException(
                    "password", "must have from " + MIN_LENGTH + " to " + MAX_LENGTH + " characters");
        }
        return password;
    }

    String hash(String password) {
        return pbkdf2.generate(password.toCharArray());
    }

    boolean matches(String password, String hash) {
        return !password.isEmpty() && pbkdf2.verify(password.toCharArray(), hash);
    }
}
