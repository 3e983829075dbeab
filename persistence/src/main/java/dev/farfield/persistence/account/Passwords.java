package dev.farfield.persistence.account;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.function.Function;

/** Hashes and checks passwords. A hash names its own rounds, and the database says how many a new one gets. */
@ApplicationScoped
class Passwords {
    private static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 200;
    private static final String ALGORITHM = "PBKDF2WithHmacSHA512";

    @Inject
    Instance<Pbkdf2PasswordHash> hashers;

    @Inject
    Sql sql;

    static String acceptable(String password) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH || password.isBlank()) {
            throw new InvalidInputException(
                    "password", "must have from " + MIN_LENGTH + " to " + MAX_LENGTH + " characters");
        }
        return password;
    }

    @Transactional
    int rounds() {
        return sql.first("select rounds from password_policy", row -> row.getInt(1))
                .orElseThrow();
    }

    String hash(String password) {
        Map<String, String> cost =
                Map.of("Pbkdf2PasswordHash.Algorithm", ALGORITHM, "Pbkdf2PasswordHash.Iterations", "" + rounds());
        return withHasher(hasher -> {
            hasher.initialize(cost);
            return hasher.generate(password.toCharArray());
        });
    }

    /** An empty hash matches nothing, but takes as long, so that the time does not tell which names exist. */
    boolean matches(String password, String hash) {
        if (password.isEmpty()) {
            return false;
        }
        if (hash.isEmpty()) {
            hash(password);
            return false;
        }
        return withHasher(hasher -> hasher.verify(password.toCharArray(), hash));
    }

    boolean isWeak(String hash) {
        return Integer.parseInt(hash.split(":", -1)[1]) < rounds();
    }

    private <T> T withHasher(Function<Pbkdf2PasswordHash, T> work) {
        try (var hasher = hashers.getHandle()) {
            return work.apply(hasher.get());
        }
    }
}
