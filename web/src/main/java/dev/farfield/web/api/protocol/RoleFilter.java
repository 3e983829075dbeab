package dev.farfield.web.api.protocol;

import dev.farfield.persistence.access.Role;
import dev.farfield.web.account.CurrentUser;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;

/** Refuses a caller without the route's role before their body is read. The use cases check again. */
@Priority(Priorities.AUTHORIZATION)
public class RoleFilter implements ContainerRequestFilter {
    @Context
    ResourceInfo route;

    @Inject
    CurrentUser user;

    @Override
    public void filter(ContainerRequestContext request) {
        Operation operation = route.getResourceMethod().getAnnotation(Operation.class);
        if (operation != null
                && (operation.role() != Role.VIEWER || request.getMethod().matches("PUT|DELETE"))) {
            user.writingActor().require(operation.role());
        }
    }
}
