package dev.farfield.launcher.database;

import static java.util.stream.Collectors.joining;

import dev.farfield.db.Database;
import java.io.PrintWriter;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Base64;
import java.util.Objects;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** The user {@code admin}, whose password comes from {@code FARFIELD_ADMIN_PASSWORD} or is generated and printed. */
public final class AdminAccount {
    private static final String ALGORITHM = "PBKDF2WithHmacSHA512";
    private static final String UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyzABCDEFGHJKMNPQRSTUVWXYZ23456789";
    private static final String INSERT = "INSERT INTO account (username, role, password_hash)"
            + " VALUES ('admin', 'ADMINISTRATOR', ?) ON CONFLICT (username) DO ";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;
    private final String setting = Objects.toString(System.getenv("FARFIELD_ADMIN_PASSWORD"), "");
    private final String password = setting.isEmpty() ? generate() : setting;

    public AdminAccount(Database database) {
        this.database = database;
    }

    /** Creates the user in an installation that has no users. Of nodes that start together, one does. */
    public void createIfFirst(PrintWriter out) throws SQLException {
        try (Connection connection = database.connect();
                var statement = connection.createStatement();
                var anyone = statement.executeQuery("SELECT FROM account LIMIT 1")) {
            if (!anyone.next() && store(connection, INSERT + "NOTHING")) {
                announce(out);
            }
        }
    }

    /** Sets the password, and ends every session and token that the old one may have given. */
    void reset(PrintWriter out) throws SQLException {
        try (Connection connection = database.connect();
                var statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            store(connection, INSERT + """
                    UPDATE SET password_hash = excluded.password_hash, role = excluded.role, enabled = true,
                        session_epoch = account.session_epoch + 1
                    """);
            statement.execute("""
                    UPDATE api_token SET revoked_at = now()
                    WHERE revoked_at IS NULL AND account_id = (SELECT id FROM account WHERE username = 'admin')
                    """);
            statement.execute("DELETE FROM login_attempt WHERE username = 'admin'");
            connection.commit();
        }
        announce(out);
    }

    private void announce(PrintWriter out) {
        out.println(
                setting.isEmpty()
                        ? "Log in as admin with the password: " + password
                        : "Log in as admin with the value of FARFIELD_ADMIN_PASSWORD.");
        if (password.strip().length() < 12) {
            out.println("Warning: that password is too short. Farfield asks every user for at least 12 characters."
                    + " Change it on the Account page.");
        }
    }

    private boolean store(Connection connection, String sql) throws SQLException {
        try (var query = connection.createStatement();
                var policy = query.executeQuery("SELECT rounds FROM password_policy");
                var statement = connection.prepareStatement(sql)) {
            policy.next();
            statement.setString(1, hash(policy.getInt(1)));
            return statement.executeUpdate() == 1;
        }
    }

    // The form that Jakarta Security's Pbkdf2PasswordHash verifies.
    private String hash(int rounds) {
        byte[] salt = new byte[32];
        RANDOM.nextBytes(salt);
        try {
            byte[] key = SecretKeyFactory.getInstance(ALGORITHM)
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt, rounds, 256))
                    .getEncoded();
            var base64 = Base64.getEncoder();
            return ALGORITHM + ":" + rounds + ":" + base64.encodeToString(salt) + ":" + base64.encodeToString(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String generate() {
        return RANDOM.ints(20, 0, UNMISTAKABLE.length())
                .mapToObj(i -> UNMISTAKABLE.substring(i, i + 1))
                .collect(joining());
    }
}
