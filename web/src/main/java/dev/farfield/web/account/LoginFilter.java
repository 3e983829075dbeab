package dev.farfield.web.account;

import dev.farfield.persistence.account.TooManyAttemptsException;
import dev.farfield.web.error.Problem;
import dev.farfield.web.error.ProblemException;
import dev.farfield.web.http.Requests;
import dev.farfield.web.http.ReturnAddress;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;

/** Logs users in and out, and lets nobody else past: a new page or route needs a login without anyone saying so. */
public class LoginFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    SecurityContext security;

    @Inject
    SingleSignOn singleSignOn;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (isPost(request, "/login") && logIn(request, response)) {
            response.sendRedirect(ReturnAddress.checked(request.getParameter("next")));
        } else if (isPost(request, "/logout")) {
            Sessions.end(request);
            response.sendRedirect("/login");
        } else if (Set.of(Requests.SIGN_ON, Requests.SIGN_ON_CALLBACK).contains(Requests.path(request))) {
            singleSignOn.serve(request, response);
        } else if (Requests.isPublic(request) || Caller.of(request).isPresent()) {
            chain.doFilter(request, response);
        } else if (Requests.asksForToken(request)) {
            throw new ProblemException(401, "Send a user name and its password with Basic authentication.");
        } else if (Requests.isApi(request)) {
            throw new ProblemException(401, Problem.of(401).detail());
        } else {
            sendToLogin(request, response);
        }
    }

    /** Returns whether the form was right. If not, the login page is shown again with the reason. */
    private boolean logIn(HttpServletRequest request, HttpServletResponse response) {
        UsernamePasswordCredential form = new UsernamePasswordCredential(
                Objects.requireNonNullElse(request.getParameter("username"), ""),
                Objects.requireNonNullElse(request.getParameter("password"), ""));
        security.authenticate(
                request,
                response,
                AuthenticationParameters.withParams().newAuthentication(true).credential(form));
        try {
            if (Caller.of(request).isPresent()) {
                return true;
            }
            request.setAttribute("loginError", "The user name or password is not right.");
        } catch (TooManyAttemptsException e) {
            request.setAttribute("loginError", e.getMessage());
            response.setStatus(429);
        }
        return false;
    }

    private static void sendToLogin(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Sessions.end(request);
        String page = ReturnAddress.of(request);
        String login = "/login?next=" + URLEncoder.encode(page, StandardCharsets.UTF_8);
        if (!Requests.onlyReads(request)) {
            login += "&unsaved=true";
        } else if (page.equals("/")) {
            login = "/login";
        }
        if (Requests.isAjax(request)) {
            // A browser would follow a real redirect unseen and hand the login page to the script.
            response.setContentType("text/xml;charset=UTF-8");
            response.getWriter()
                    .write("<?xml version=\"1.0\" encoding=\"UTF-8\"?><partial-response><redirect url=\""
                            + login.replace("&", "&amp;") + "\"/></partial-response>");
        } else {
            response.sendRedirect(login);
        }
    }

    private static boolean isPost(HttpServletRequest request, String path) {
        return request.getMethod().equals("POST") && Requests.path(request).equals(path);
    }
}
