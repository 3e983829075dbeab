package dev.farfield.documents.report;

import dev.farfield.core.evaluation.ModeResult;
import java.util.List;
import java.util.Locale;

/** How close people come to a device, as the authorities class it. */
enum DeviceClass {
    PORTABLE("47 CFR 2.1093"),
    MOBILE("47 CFR 2.1091"),
    FIXED("47 CFR 1.1307(b)");

    private final String fccClause;

    DeviceClass(String fccClause) {
        this.fccClause = fccClause;
    }

    /** Returns the device's class first, and then that of any modes of a portable device that stay 20 cm away. */
    static List<DeviceClass> of(Assessed market, boolean fixed) {
        List<ModeResult> modes = market.assessment().modes();
        boolean near = modes.isEmpty()
                ? market.device().exposure().portable()
                : modes.stream().anyMatch(ModeResult::portable);
        if (!near) {
            return List.of(fixed ? FIXED : MOBILE);
        }
        return modes.stream().allMatch(ModeResult::portable) ? List.of(PORTABLE) : List.of(PORTABLE, MOBILE);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String fccClause() {
        return fccClause;
    }
}
