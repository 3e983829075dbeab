package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Server;
import dev.farfield.db.Database;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** Edits one draft until an edit fails. Edit number n sets every mode to n thousandths of a dBm. */
final class EditStream {
    private final Http api;
    private final Draft draft;
    private final AtomicInteger acknowledged = new AtomicInteger();

    EditStream(Http api) {
        this.api = api;
        this.draft = Draft.create(api, Server.unique("Antenna"));
    }

    int acknowledged() {
        return acknowledged.get();
    }

    CompletableFuture<Void> start() {
        return CompletableFuture.runAsync(
                () -> {
                    while (save(acknowledged.get() + 1)) {
                        acknowledged.incrementAndGet();
                    }
                },
                Thread::startVirtualThread);
    }

    /** The edit that was under way may have been saved or not, but wholly so: rows, summaries and history. */
    void assertNothingLostOrHalfSaved(Database database) {
        JsonNode device = api.get(draft.path()).ok().json();
        int stored = (int) Math.round(Draft.power(device, 0).get("dBm").asDouble() * 1000);
        assertThat(stored).isBetween(acknowledged.get(), acknowledged.get() + 1);
        assertThat(device.findValues("dBm"))
                .hasSize(Draft.MODES)
                .extracting(JsonNode::asDouble)
                .containsOnly(stored / 1000.0);
        assertThat(draft.entries(database)).isEqualTo(stored + 1);
        draft.assertSummariesAreCurrent(api, database);
        acknowledged.set(stored);
    }

    private boolean save(int number) {
        try {
            return Draft.edit(api, draft.path(), device -> {
                                for (int mode = 0; mode < Draft.MODES; mode++) {
                                    Draft.power(device, mode).put("dBm", number / 1000.0);
                                }
                            })
                            .status()
                    == 200;
        } catch (UncheckedIOException serverGone) {
            return false;
        }
    }
}
