package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Reply;
import dev.farfield.acceptance.support.Role;
import dev.farfield.acceptance.support.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ConcurrentWritersIT {
    private static final int ROUNDS = Integer.getInteger("farfield.rounds", 3);
    private static final int WRITERS = Draft.MODES + Draft.BANDS;

    private final Server server = Server.shared();
    private final Http api = server.api(Role.ENGINEER);

    /** Each writer raises a figure of its own and sends all the others back as read, so a lost update would show. */
    @Test
    void twentyWritersOnARevisionAndItsAntennaLoseNothing() {
        String name = Server.unique("Antenna");
        Draft draft = Draft.create(api, name);
        Draft bystander = Draft.create(api, name);
        String antenna = "/api/v1/antennas/"
                + api.get(draft.path() + "/status").ok().json().at("/catalogueIds/" + name);

        List<CompletableFuture<Void>> writers = new ArrayList<>();
        for (int i = 0; i < Draft.MODES; i++) {
            int mode = i;
            writers.add(raise(draft.path(), device -> Draft.power(device, mode), "dBm"));
        }
        for (int i = 0; i < Draft.BANDS; i++) {
            String band = "/gains/" + i;
            writers.add(raise(antenna, json -> (ObjectNode) json.at(band), "dBi"));
        }
        writers.forEach(CompletableFuture::join);

        JsonNode device = api.get(draft.path()).ok().json();
        assertAllRaised(device.findValues("dBm"), Draft.MODES);
        assertAllRaised(device.findValues("dBi"), Draft.BANDS);
        assertAllRaised(api.get(bystander.path()).ok().json().findValues("dBi"), Draft.BANDS);
        assertThat(draft.entries(server.database())).isEqualTo(1 + WRITERS * ROUNDS);
        draft.assertSummariesAreCurrent(api, server.database());
        bystander.assertSummariesAreCurrent(api, server.database());
    }

    private CompletableFuture<Void> raise(String path, Function<JsonNode, ObjectNode> place, String field) {
        Runnable writer = () -> {
            // A refusal means that another writer succeeded, which bounds the tries.
            for (int saved = 0, tries = 0; saved < ROUNDS; tries++) {
                assertThat(tries).isLessThanOrEqualTo(WRITERS * ROUNDS);
                Reply reply = Draft.edit(api, path, json -> {
                    ObjectNode figure = place.apply(json);
                    figure.put(field, figure.get(field).asDouble() + 1);
                });
                if (reply.status() != 412 && !reply.text().contains("Busy, try again")) {
                    reply.ok();
                    saved++;
                }
            }
        };
        return CompletableFuture.runAsync(writer, Thread::startVirtualThread);
    }

    private static void assertAllRaised(List<JsonNode> figures, int count) {
        assertThat(figures).hasSize(count).extracting(JsonNode::asDouble).containsOnly((double) ROUNDS);
    }
}
