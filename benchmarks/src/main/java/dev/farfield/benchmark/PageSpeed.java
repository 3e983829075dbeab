package dev.farfield.benchmark;

import java.util.LinkedHashMap;
import java.util.Map;

/** Times pages and edits for one user. The two sizes take turns, so that both are equally warm and equally disturbed. */
final class PageSpeed {
    private static final int WARM_UP_ROUNDS = 300;
    private static final int ROUNDS = 300;
    private static final String EDIT = "Edit a mode";

    private final Lab lab;
    private final User user;
    private final Map<String, Timings> timings = new LinkedHashMap<>();

    private PageSpeed(Lab lab) {
        this.lab = lab;
        user = new User(lab, 1);
    }

    static void measure(Lab usual, Lab large) {
        PageSpeed small = new PageSpeed(usual);
        PageSpeed big = new PageSpeed(large);
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            if (round == 0) {
                small.timings.clear();
                big.timings.clear();
            }
            small.round();
            big.round();
        }
        big.timings.forEach((work, timings) -> {
            double usualP95 = small.of(work).percentile(95);
            Measurements.add(
                    work,
                    "p95 %.1f ms (median %.1f); usual size p95 %.1f ms; ratio %.2f",
                    timings.percentile(95),
                    timings.percentile(50),
                    usualP95,
                    timings.percentile(95) / usualP95);
        });
    }

    private void round() {
        user.open(user.random().nextInt(lab.size()));
        of(EDIT).time(user::edit);
        for (User.Page page : User.Page.values()) {
            of(page.label).time(user.visit(page));
        }
    }

    private Timings of(String work) {
        return timings.computeIfAbsent(work, any -> new Timings());
    }
}
