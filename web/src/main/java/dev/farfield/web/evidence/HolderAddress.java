package dev.farfield.web.evidence;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.evidence.Holder;
import dev.farfield.web.ui.Formats;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What files are attached to, as an address names it: {@code id=7&revision=B} or {@code antenna=3}. */
final class HolderAddress {
    private HolderAddress() {}

    static Holder parse(Function<String, @Nullable String> parameters) {
        if (parameters.apply("antenna") != null) {
            return new Holder.OfAntenna(id(parameters, "antenna"));
        } else if (parameters.apply("module") != null) {
            return new Holder.OfModule(id(parameters, "module"));
        } else if (parameters.apply("project") != null) {
            return new Holder.OfCertification(
                    id(parameters, "project"),
                    id(parameters, "device"),
                    Objects.toString(parameters.apply("market"), ""));
        }
        String label = Objects.toString(parameters.apply("revision"), "");
        return new Holder.OfRevision(id(parameters, "id"), label.isEmpty() ? null : label);
    }

    static Holder parse(String query) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : query.split("&", -1)) {
            parameters.put(
                    pair.replaceFirst("=.*", ""),
                    URLDecoder.decode(pair.replaceFirst(".*?=", ""), StandardCharsets.UTF_8));
        }
        return parse(parameters::get);
    }

    static String query(Holder holder) {
        return switch (holder) {
            case Holder.OfRevision revision ->
                "id=" + revision.deviceId() + "&revision=" + Formats.url(Objects.toString(revision.label(), ""));
            case Holder.OfAntenna antenna -> "antenna=" + antenna.id();
            case Holder.OfModule module -> "module=" + module.id();
            case Holder.OfCertification cell ->
                "project=" + cell.projectId() + "&device=" + cell.deviceId() + "&market=" + Formats.url(cell.ruleSet());
        };
    }

    private static long id(Function<String, @Nullable String> parameters, String name) {
        String typed = Objects.toString(parameters.apply(name), "");
        if (!typed.matches("[0-9]{1,18}")) {
            throw new NotFoundException("The address has no valid " + name + ".");
        }
        return Long.parseLong(typed);
    }
}
