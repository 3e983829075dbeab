package dev.farfield.web.api.protocol;

import dev.farfield.web.http.Download;
import dev.farfield.web.http.Requests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Turns what a route returns into a status, headers and bytes. */
public class ReplyFilter implements ContainerResponseFilter {
    @Context
    HttpServletRequest request;

    @Override
    public void filter(ContainerRequestContext ignored, ContainerResponseContext reply) {
        Object body = reply.getEntity();
        if (body == null || reply.getStatus() != Response.Status.OK.getStatusCode()) {
            return;
        }
        if (body instanceof Created<?> created) {
            reply.setStatusInfo(Response.Status.CREATED);
            reply.getHeaders().putSingle(HttpHeaders.LOCATION, root() + created.path());
            created.warnings().forEach(warning -> reply.getHeaders().add("Farfield-Warning", warning));
            body = created.body();
        }
        if (body instanceof Versioned<?> versioned) {
            reply.getHeaders().putSingle(HttpHeaders.ETAG, "\"" + versioned.version() + "\"");
            body = versioned.body();
        }
        if (body instanceof Download file) {
            file.send(reply);
        } else {
            byte[] json = (JsonWriter.write(body) + "\n").getBytes(StandardCharsets.UTF_8);
            reply.setEntity(json, new Annotation[0], MediaType.APPLICATION_JSON_TYPE);
        }
    }

    private String root() {
        String host = Objects.requireNonNullElse(
                request.getHeader(HttpHeaders.HOST), request.getServerName() + ":" + request.getServerPort());
        return (Requests.overTls(request) ? "https://" : "http://") + host + "/api/v1/";
    }
}
