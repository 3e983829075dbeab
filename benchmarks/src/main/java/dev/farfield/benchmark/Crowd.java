package dev.farfield.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Many users at once, each acting once a second. Time counts from when an action was due, so a stall cannot hide. */
final class Crowd {
    private static final int USERS = 25;
    private static final Duration WARM_UP = Duration.ofSeconds(30);
    private static final Duration LENGTH = Duration.ofMinutes(5);
    private static final List<User.Page> PAGES = List.of(User.Page.values());
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    private final Timings timings = new Timings();
    private final AtomicInteger errors = new AtomicInteger();

    private Crowd() {}

    static void measure(Lab lab) throws IOException {
        List<User> users = new ArrayList<>();
        for (int i = 0; i < USERS; i++) {
            User user = new User(lab, 100 + i);
            user.open(i * (lab.size() / USERS) + 3);
            users.add(user);
        }
        new Crowd().run(users, WARM_UP);
        double before = Memory.liveHeapMb(lab.server().payara());
        Crowd crowd = new Crowd();
        crowd.run(users, LENGTH);
        Measurements.add(
                "25 users for 5 minutes",
                "%d actions, %d errors, p95 %.1f ms, slowest %.0f ms; live heap %.0f MB before, %.0f MB after",
                crowd.timings.count(),
                crowd.errors.get(),
                crowd.timings.percentile(95),
                crowd.timings.percentile(100),
                before,
                Memory.liveHeapMb(lab.server().payara()));
    }

    private void run(List<User> users, Duration length) {
        long start = System.nanoTime();
        try (ExecutorService threads = Executors.newFixedThreadPool(USERS)) {
            users.forEach(user -> threads.execute(() -> work(user, start, length)));
        }
    }

    private void work(User user, long start, Duration length) {
        for (int second = 0; second < length.toSeconds(); second++) {
            long due = start + second * SECOND + user.random().nextLong(SECOND);
            Runnable action = user.random().nextInt(5) == 0
                    ? user::edit
                    : user.visit(PAGES.get(user.random().nextInt(PAGES.size())));
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            try {
                action.run();
            } catch (RuntimeException | AssertionError e) {
                errors.incrementAndGet();
                System.err.println(e.getMessage());
            }
            timings.addSince(due);
        }
    }
}
