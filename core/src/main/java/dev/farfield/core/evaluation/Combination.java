package dev.farfield.core.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sum over one group of radios that transmit together. The total is null where none of them has a ratio. */
public record Combination(List<Share> shares, @Nullable Double total) {
    public Combination {
        shares = List.copyOf(shares);
    }
}
