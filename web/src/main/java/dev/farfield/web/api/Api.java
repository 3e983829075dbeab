package dev.farfield.web.api;

import dev.farfield.web.api.protocol.BodyReader;
import dev.farfield.web.api.protocol.NearMissFilter;
import dev.farfield.web.api.protocol.ProblemMapper;
import dev.farfield.web.api.protocol.ReplyFilter;
import dev.farfield.web.api.protocol.RoleFilter;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The REST API. A class of routes that is listed here is served and documented. */
@ApplicationPath("/api/v1")
public class Api extends Application {
    public static final List<Class<?>> ROUTES = List.of(
            TokenRoutes.class,
            DeviceRoutes.class,
            RevisionRoutes.class,
            ReviewRoutes.class,
            HistoryRoutes.class,
            AntennaRoutes.class,
            ModuleRoutes.class,
            ProjectRoutes.class,
            CustomerRoutes.class,
            EvidenceRoutes.class,
            CommentRoutes.class,
            YoursRoutes.class,
            PortfolioRoutes.class,
            ExportRoutes.class,
            TableRoutes.class,
            ReportRoutes.class,
            RuleRoutes.class,
            UserRoutes.class,
            SettingsRoutes.class,
            OpenApiRoutes.class);

    @Override
    public Set<Class<?>> getClasses() {
        Set<Class<?>> classes = new HashSet<>(ROUTES);
        classes.addAll(List.of(
                BodyReader.class,
                NearMissFilter.class,
                ProblemMapper.class,
                ProblemMapper.OfCommit.class,
                ReplyFilter.class,
                RoleFilter.class));
        return classes;
    }

    /** Turns off the parts of Jersey that would add routes or read JSON their own way. */
    @Override
    public Map<String, Object> getProperties() {
        return Map.of(
                "jersey.config.server.wadl.disableWadl", true,
                "jersey.config.beanValidation.disable.server", true,
                "jersey.config.disableJsonBinding", true,
                "jersey.config.jsonFeature", "none");
    }
}
