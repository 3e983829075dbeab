package dev.farfield.web.error;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.BusyException;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.account.TooManyAttemptsException;
import jakarta.faces.application.ViewExpiredException;
import jakarta.persistence.OptimisticLockException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong, in words fit to show a user.
 *
 * @param field the input at fault, or empty
 */
public record Problem(int status, String title, String detail, String field) {
    static final Problem EXPIRED = new Problem(
            410,
            "This page has expired",
            "It was open for too long, or too many others were opened since, so your last action was not saved."
                    + " Reload the page and repeat it.",
            "");

    static final Problem BUSY = new Problem(
            503,
            "Busy, try again",
            "Farfield is busy with other work, such as a large import or catalogue change, so this was not carried out."
                    + " Try again in a moment.",
            "");

    static final Problem DISK_FULL = new Problem(
            507,
            "The disk is full",
            "The server's disk is full, so nothing can be saved. What was saved before is safe. Ask your"
                    + " administrator to free some space: Farfield then goes on by itself. Check then whether your last"
                    + " change was saved.",
            "");

    private static final int MAX_CAUSES = 30;

    /** Returns the usual problem for an HTTP status. */
    public static Problem of(int status) {
        return of(
                status,
                switch (status) {
                    case 401 -> "Send an API token that has not expired or been revoked: Authorization: Bearer TOKEN.";
                    case 403 -> "Your role does not allow this.";
                    case 404 -> "There is nothing at this address.";
                    case 405 -> "This address does not take that kind of request.";
                    case 413 -> "A file can have at most 20 MB.";
                    case 503 ->
                        "Farfield cannot reach its database. What was saved is safe, and it reconnects by itself."
                                + " Try again in a moment, and check whether your last change was saved.";
                    default ->
                        status < 500 ? "The request could not be understood." : "The server's log has the cause.";
                });
    }

    public static Problem of(int status, String detail) {
        String title = switch (status) {
            case 400 -> "Invalid input";
            case 401 -> "Not logged in";
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            case 405 -> "Method not allowed";
            case 409 -> "Not possible now";
            case 412 -> "Changed by someone else";
            case 413 -> "Too large";
            case 428 -> "If-Match is needed";
            case 429 -> "Too many attempts";
            case 503 -> "The database is not available";
            default -> status < 500 ? "Bad request" : "Something went wrong";
        };
        return new Problem(status, title, detail, "");
    }

    /** Returns the problem if the failure or one of its causes is a refusal, and nothing if it is a fault of ours. */
    public static Optional<Problem> refusalIn(Throwable failure) {
        return causes(failure).map(Problem::refusal).filter(Objects::nonNull).findFirst();
    }

    /** Tells whether the failure was a lost connection. The database may be back by now. */
    static boolean lostConnection(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && (state(sql).startsWith("08") || state(sql).startsWith("57P")));
    }

    private static @Nullable Problem refusal(Throwable cause) {
        String message = Objects.requireNonNullElse(cause.getMessage(), "");
        if (cause instanceof ViewExpiredException) {
            return EXPIRED;
        }
        if (cause instanceof OptimisticLockException) {
            return of(412, "Someone else changed this at the same moment, so your change was not saved.");
        }
        // The container's own, for an upload that gave no length beforehand and went past the limit.
        if (cause.getClass().getName().equals("org.apache.catalina.fileupload.SizeException")) {
            return of(413);
        }
        return switch (cause) {
            case ProblemException e -> of(e.status(), message);
            case InvalidInputException e -> new Problem(400, of(400).title(), message, e.field());
            case ForbiddenException e -> of(403, message);
            case NotFoundException e -> of(404, message);
            case RefusedException e -> of(409, message);
            case StaleEditException e -> of(412, message);
            case TooManyAttemptsException e -> of(429, message);
            case BusyException e -> BUSY;
            // Payara's pool gives no state when it has no connection left.
            case SQLException e when message.contains("max-wait-time") -> BUSY;
            case SQLException e -> refusalByDatabase(state(e));
            case IOException e when message.contains("No space left on device") -> DISK_FULL;
            default -> null;
        };
    }

    private static @Nullable Problem refusalByDatabase(String state) {
        return switch (state) {
            case "22021", "22P05" -> of(400, "Text must not contain the NUL character.");
            case "40001", "40P01" -> of(409, "This collided with someone else's change and was not saved. Try again.");
            // A wait for a lock ran out, or was ended to shorten the queue.
            case "55P03", "57014" -> BUSY;
            case "53100" -> DISK_FULL;
            default -> null;
        };
    }

    private static String state(SQLException e) {
        return Objects.requireNonNullElse(e.getSQLState(), "");
    }

    private static Stream<Throwable> causes(Throwable failure) {
        Stream.Builder<Throwable> causes = Stream.builder();
        Throwable cause = failure;
        for (int i = 0; cause != null && i < MAX_CAUSES; i++, cause = cause.getCause()) {
            causes.add(cause);
        }
        return causes.build();
    }
}
