package dev.farfield.benchmark;

import dev.farfield.acceptance.support.Http;
import dev.farfield.acceptance.support.Server;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A logged-in engineer who sends the requests that a browser would. */
final class User {
    /** A page, and how to pick an address for it. */
    enum Page {
        DASHBOARD("Dashboard"),
        PROJECT("Project"),
        DEVICES("Device list"),
        SEARCH("Search"),
        DEVICE("Device page"),
        COMPARISON("Comparison");

        final String label;

        Page(String label) {
            this.label = label;
        }
    }

    private static final List<String> LISTS = List.of("", "?status=failing", "?sort=-percent", "?sort=-changed&page=2");
    private static final Pattern VERSION = Pattern.compile("data-version=\"(\\d+)\"");
    private static final Pattern DIGEST = Pattern.compile("data-digest=\"([^\"]+)\"");
    private static final Pattern NONCE = Pattern.compile("nonce=\"([^\"]+)\"");

    private final Lab lab;
    private final Http session;
    private final SplittableRandom random;
    private final Map<String, String> form = new HashMap<>();

    User(Lab lab, int seed) {
        this.lab = lab;
        session = lab.server().http().withSession("engineer", Server.PASSWORD);
        random = new SplittableRandom(seed).split();
    }

    SplittableRandom random() {
        return random;
    }

    /** Picks a random subject now, so that only the request is timed. */
    Runnable visit(Page page) {
        int number = random.nextInt(lab.size());
        long id = lab.deviceIds().get(number);
        String path = switch (page) {
            case DASHBOARD -> "/";
            case PROJECT -> "/project?id=" + (1 + number / Loader.DEVICES_PER_PROJECT);
            case DEVICES -> "/devices" + LISTS.get(random.nextInt(LISTS.size()));
            case SEARCH -> "/search?q=" + searchText(Portfolio.device(number, 0).identity());
            case DEVICE -> "/device?id=" + id;
            case COMPARISON -> "/compare?from=" + id + ":A&to=" + id + ":C";
        };
        return () -> session.get(path).expect(200);
    }

    /** Opens the current revision of a device for the edits that follow; of its neighbour, if it is in review. */
    void open(int number) {
        long id = lab.deviceIds().get(number % Loader.IN_REVIEW_ONE_IN == 0 ? number + 1 : number);
        String page = session.get("/device?id=" + id).expect(200).text();
        form.putAll(Map.of(
                "jakarta.faces.partial.ajax",
                "true",
                "jakarta.faces.source",
                "edit:apply",
                "jakarta.faces.partial.execute",
                "edit:apply",
                "jakarta.faces.partial.render",
                "sheet",
                "edit:apply",
                "edit:apply",
                "edit",
                "edit",
                "jakarta.faces.ViewState",
                "stateless"));
        form.putAll(Map.of(
                "primefaces.nonce",
                first(NONCE, page),
                "id",
                String.valueOf(id),
                "revision",
                "C",
                "command",
                "mode",
                "cell",
                "true",
                "radio",
                Portfolio.WIFI));
        remember(page);
    }

    /** Changes one mode's power with a Faces postback, and fails unless a new version was saved. */
    void edit() {
        String version = form.get("version");
        form.put("mode", Portfolio.singleChainMode(random));
        form.put("power", Numbers.fixed(random.nextDouble(10, 22), 6));
        String reply = session.with("Faces-Request", "partial/ajax")
                .postForm("/device", form)
                .expect(200)
                .text();
        if (!reply.contains("data-status=\"saved\"") || first(VERSION, reply).equals(version)) {
            throw new IllegalStateException("The edit was not saved: " + reply);
        }
        remember(reply);
    }

    // A product word matches an eighth of all devices; the other two match one or a few.
    private String searchText(Identity device) {
        return switch (random.nextInt(3)) {
            case 0 -> device.model().substring(0, 5);
            case 1 -> device.model().substring(device.model().length() - 8);
            default -> device.fccId().substring(2);
        };
    }

    private void remember(String markup) {
        form.put("version", first(VERSION, markup));
        form.put(
                "shown",
                DIGEST.matcher(markup).results().map(found -> found.group(1)).collect(Collectors.joining(" ")));
    }

    private static String first(Pattern pattern, String markup) {
        MatchResult found = pattern.matcher(markup)
                .results()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No " + pattern + " in " + markup));
        return found.group(1);
    }
}
