package dev.farfield.web.account;

import dev.farfield.persistence.account.Login;
import dev.farfield.web.http.Requests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;

/** Keeps a login in the browser's session. */
final class Sessions {
    private static final String ATTRIBUTE = Login.class.getName();

    private Sessions() {}

    static Optional<Login> login(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false)).map(session -> (Login) session.getAttribute(ATTRIBUTE));
    }

    /** Starts a new session, so that an id someone planted or saw before the login is worth nothing. */
    static void begin(HttpServletRequest request, HttpServletResponse response, Login login) {
        end(request);
        keep(request, response, login);
    }

    /** Gives the session a new id and login but keeps its open pages. */
    static void renew(HttpServletRequest request, HttpServletResponse response, Login login) {
        request.changeSessionId();
        keep(request, response, login);
    }

    private static void keep(HttpServletRequest request, HttpServletResponse response, Login login) {
        open(request, response).setAttribute(ATTRIBUTE, login);
    }

    /** The browser's session, made if it has none. */
    static HttpSession open(HttpServletRequest request, HttpServletResponse response) {
        HttpSession session = request.getSession(true);
        // The container cannot know that a proxy ends TLS in front of it, so its own cookie would lack Secure.
        String name = request.getServletContext().getSessionCookieConfig().getName();
        String secure = Requests.overTls(request) ? "; Secure" : "";
        response.setHeader("Set-Cookie", name + "=" + session.getId() + "; Path=/; HttpOnly; SameSite=Lax" + secure);
        return session;
    }

    static void end(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }
}
