package dev.farfield.persistence.notice;

import dev.farfield.core.InvalidInputException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How mail leaves the lab. Not a record, which would print the password. */
public final class SmtpSettings {
    private static final Map<String, String> PORTS = Map.of("starttls", "587", "tls", "465", "none", "25");

    private final Properties properties = new Properties();
    private final InternetAddress from;
    private final @Nullable String user;
    private final @Nullable String password;
    private final String publicUrl;

    private SmtpSettings(String host, Function<String, Optional<String>> settings) {
        String security =
                settings.apply("FARFIELD_SMTP_SECURITY").orElse("starttls").toLowerCase(Locale.ROOT);
        require(PORTS.containsKey(security), "FARFIELD_SMTP_SECURITY", "must be starttls, tls or none");
        properties.setProperty("mail.smtp.host", host);
        properties.setProperty(
                "mail.smtp.port",
                "" + number(settings, "FARFIELD_SMTP_PORT", Objects.requireNonNull(PORTS.get(security)), 65_535));
        properties.setProperty("mail.smtp.ssl.enable", "" + security.equals("tls"));
        properties.setProperty("mail.smtp.starttls.enable", "" + security.equals("starttls"));
        properties.setProperty("mail.smtp.starttls.required", "" + security.equals("starttls"));
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        // A server that has taken the mail but does not say goodbye must not get it again.
        properties.setProperty("mail.smtp.quitwait", "false");
        String millis = "" + 1000 * number(settings, "FARFIELD_SMTP_TIMEOUT_SECONDS", "30", 60);
        properties.setProperty("mail.smtp.connectiontimeout", millis);
        properties.setProperty("mail.smtp.timeout", millis);
        properties.setProperty("mail.smtp.writetimeout", millis);
        from = sender(settings.apply("FARFIELD_SMTP_FROM").orElse(""));
        user = settings.apply("FARFIELD_SMTP_USER").orElse(null);
        password = settings.apply("FARFIELD_SMTP_PASSWORD").orElse(null);
        require(
                (user == null) == (password == null),
                "FARFIELD_SMTP_USER",
                "must be set together with FARFIELD_SMTP_PASSWORD");
        publicUrl = settings.apply("FARFIELD_PUBLIC_URL").orElse("").replaceFirst("/$", "");
        require(
                publicUrl.matches("(https?://[^\\s/?#]+)?"),
                "FARFIELD_PUBLIC_URL",
                "must be like https://farfield.example.com");
    }

    /** Reads the settings by their names. Without a host there are none, and a wrong one is refused by name. */
    public static Optional<SmtpSettings> read(Function<String, Optional<String>> settings) {
        return settings.apply("FARFIELD_SMTP_HOST").map(host -> new SmtpSettings(host.strip(), settings));
    }

    Session session() {
        return Session.getInstance(properties);
    }

    InternetAddress from() {
        return from;
    }

    @Nullable
    String user() {
        return user;
    }

    @Nullable
    String password() {
        return password;
    }

    /** Empty where mails have no links. */
    String publicUrl() {
        return publicUrl;
    }

    private static InternetAddress sender(String typed) {
        try {
            InternetAddress parsed = new InternetAddress(typed, true);
            return new InternetAddress(parsed.getAddress(), parsed.getPersonal(), "UTF-8");
        } catch (AddressException | IOException e) {
            throw new InvalidInputException(
                    "FARFIELD_SMTP_FROM", "must be the sender's address, such as farfield@example.com");
        }
    }

    private static int number(Function<String, Optional<String>> settings, String name, String usual, int most) {
        String typed = settings.apply(name).orElse(usual);
        int number = typed.matches("[0-9]{1,5}") ? Integer.parseInt(typed) : 0;
        require(number >= 1 && number <= most, name, "must be a whole number from 1 to " + most);
        return number;
    }

    private static void require(boolean met, String name, String reason) {
        if (!met) {
            throw new InvalidInputException(name, reason);
        }
    }
}
