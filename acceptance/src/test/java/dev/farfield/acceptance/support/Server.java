package dev.farfield.acceptance.support;

import dev.farfield.db.Database;
import dev.farfield.db.TestDatabase;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A Farfield that answers over HTTP, with a user for each role. */
public class Server {
    /** Every test user's password. */
    public static final String PASSWORD = System.getProperty("farfield.password", "a test's ${password}");

    private static final String QUICK_HASH = quickHash();
    private static Server shared;

    private final Map<Role, String> tokens = new EnumMap<>(Role.class);

    Server() {}

    /**
     * The server that tests share: the packaged jar, started at first use. To use one that is already running, set the
     * properties {@code farfield.url}, {@code farfield.password} (admin's) and {@code farfield.db.url|user|password}.
     */
    public static synchronized Server shared() {
        if (shared == null) {
            shared = System.getProperty("farfield.url") == null ? PackagedServer.start() : new Server();
        }
        return shared;
    }

    /** The full URL of a path such as {@code /devices}. */
    public String url(String path) {
        return System.getProperty("farfield.url") + path;
    }

    /** The server's database, for what no page or route shows. */
    public Database database() {
        return new Database(
                System.getProperty("farfield.db.url"),
                System.getProperty("farfield.db.user", "farfield"),
                System.getProperty("farfield.db.password", ""));
    }

    /** A client with no token and no session. */
    public Http http() {
        return new Http(url(""), Map.of());
    }

    /** A client with a token of the role's standing user. */
    public synchronized Http api(Role role) {
        String token = tokens.computeIfAbsent(role, any -> http().newToken(user(role), PASSWORD));
        return http().with("Authorization", "Bearer " + token);
    }

    /** The name of the role's standing user. Tests share it, so they must not disable or change it. */
    public String user(Role role) {
        return addUser(role.username(), role);
    }

    /** Adds a user of the test's own, and gives its name. */
    public String newUser(Role role) {
        return addUser(unique(role.username()), role);
    }

    /** A name that no other test, and no earlier run, has used. */
    public static String unique(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    private String addUser(String name, Role role) {
        TestDatabase.execute(database(), """
                UPDATE password_policy SET rounds = 2048;
                INSERT INTO account (username, role, password_hash) VALUES ('%s', '%s', '%s') ON CONFLICT DO NOTHING
                """.formatted(name, role, QUICK_HASH));
        return name;
    }

    // A hash names its own cost, and the real one would add a second to every login. Only admin keeps it.
    // The policy is lowered to match, or the first login would renew the hash.
    private static String quickHash() {
        byte[] salt = new byte[32];
        try {
            byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(PASSWORD.toCharArray(), salt, 2048, 256))
                    .getEncoded();
            var base64 = Base64.getEncoder();
            return "PBKDF2WithHmacSHA512:2048:" + base64.encodeToString(salt) + ":" + base64.encodeToString(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
