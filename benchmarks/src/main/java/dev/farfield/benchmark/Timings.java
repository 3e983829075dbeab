package dev.farfield.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Durations in milliseconds, from any number of threads. */
final class Timings {
    private final List<Double> millis = new ArrayList<>();

    static Timings of(int warmUps, int runs, Runnable work) {
        Timings timings = new Timings();
        for (int i = 0; i < warmUps; i++) {
            work.run();
        }
        for (int i = 0; i < runs; i++) {
            timings.time(work);
        }
        return timings;
    }

    void time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        addSince(start);
    }

    void addSince(long startNanos) {
        add((System.nanoTime() - startNanos) / 1e6);
    }

    synchronized void add(double duration) {
        millis.add(duration);
    }

    /** By nearest rank. */
    synchronized double percentile(int percent) {
        Collections.sort(millis);
        return millis.get(Math.ceilDiv(millis.size() * percent, 100) - 1);
    }

    synchronized int count() {
        return millis.size();
    }
}
