package dev.farfield.web.api;

import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.web.api.protocol.Query;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Which page of a history is wanted. */
public class HistoryParameters {
    @QueryParam("before")
    @Nullable
    String before;

    @QueryParam("size")
    @Nullable
    String size;

    /** Reads the page with a function of the id that entries are to be before, and a limit. */
    HistoryRoutes.HistoryPage page(BiFunction<@Nullable Long, Integer, List<HistoryEntry>> newest) {
        int wanted = Query.size(size);
        List<HistoryEntry> found = newest.apply(Query.id("before", before), wanted + 1);
        return found.size() > wanted
                ? new HistoryRoutes.HistoryPage(
                        found.subList(0, wanted), found.get(wanted - 1).id())
                : new HistoryRoutes.HistoryPage(found, null);
    }
}
