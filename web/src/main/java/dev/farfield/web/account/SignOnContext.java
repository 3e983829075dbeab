package dev.farfield.web.account;

import dev.farfield.web.http.Requests;
import dev.farfield.web.startup.Configuration;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContextWrapper;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Set;

/**
 * What the OpenID Connect mechanism sees of a request: the address that the browser used, in front of any proxy. It
 * logs nobody in to the container, since the provider's name for a user is not their name here.
 */
final class SignOnContext extends HttpMessageContextWrapper {
    SignOnContext(HttpMessageContext context) {
        super(context);
    }

    @Override
    public HttpServletRequest getRequest() {
        HttpServletRequest request = super.getRequest();
        String base = Configuration.get("FARFIELD_PUBLIC_URL")
                .map(url -> url.strip().replaceFirst("/+$", ""))
                .orElse((Requests.overTls(request) ? "https://" : "http://") + request.getHeader("Host"));
        return new HttpServletRequestWrapper(request) {
            @Override
            @SuppressWarnings("JdkObsolete") // The servlet API's type.
            public StringBuffer getRequestURL() {
                return new StringBuffer(base + getRequestURI());
            }
        };
    }

    @Override
    public boolean isProtected() {
        return Requests.path(super.getRequest()).equals(Requests.SIGN_ON);
    }

    @Override
    public void setRegisterSession(String callerName, Set<String> groups) {}

    @Override
    public AuthenticationStatus notifyContainerAboutLogin(CredentialValidationResult result) {
        return result.getStatus() == CredentialValidationResult.Status.VALID
                ? AuthenticationStatus.SUCCESS
                : AuthenticationStatus.SEND_FAILURE;
    }
}
