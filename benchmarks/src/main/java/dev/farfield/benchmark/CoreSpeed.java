package dev.farfield.benchmark;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.rules.RuleBook;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The evaluator alone, on one thread. An operation is one mode under one rule set. */
@State(Scope.Benchmark)
@Fork(
        value = 3,
        jvmArgs = {"-Xmx1g", "-XX:+UseSerialGC"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 4, time = 1)
@OperationsPerInvocation(CoreSpeed.DEVICES * Portfolio.MODES * 3)
public class CoreSpeed {
    static final int DEVICES = 240;

    private final Evaluator evaluator = new Evaluator(RuleBook.standard());
    private final List<Device> devices = IntStream.range(0, DEVICES)
            .mapToObj(number -> Portfolio.device(number, 2))
            .toList();

    static void measure() throws RunnerException {
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(CoreSpeed.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            Measurements.add(
                    "`Evaluator." + run.getPrimaryResult().getLabel() + "`",
                    "%.2f ± %.2f million mode evaluations a second",
                    run.getPrimaryResult().getScore() / 1e6,
                    run.getPrimaryResult().getScoreError() / 1e6);
        }
    }

    @Benchmark
    public void summarize(Blackhole results) {
        devices.forEach(device -> results.consume(evaluator.summarize(device)));
    }

    @Benchmark
    public void evaluate(Blackhole results) {
        devices.forEach(device -> results.consume(evaluator.evaluate(device)));
    }
}
