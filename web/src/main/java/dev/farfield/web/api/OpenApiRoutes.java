package dev.farfield.web.api;

import dev.farfield.web.api.protocol.JsonText;
import dev.farfield.web.api.protocol.OpenApi;
import dev.farfield.web.api.protocol.Operation;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** The API's description of itself. */
@ApplicationScoped
@Path("/")
public class OpenApiRoutes {
    private String document = "";

    @PostConstruct
    void describe() {
        document = OpenApi.of(Api.ROUTES);
    }

    @GET
    @Path("openapi.json")
    @Operation(summary = "This document; needs no login")
    public JsonText document() {
        return new JsonText(document);
    }
}
