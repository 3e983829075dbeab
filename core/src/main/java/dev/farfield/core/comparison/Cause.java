package dev.farfield.core.comparison;

/** One part of the change in a market's total, in dB; positive for more exposure. */
public record Cause(Kind kind, double dB) {
    /** What moved. */
    public enum Kind {
        POWER("power", "Power"),
        GAIN("gain", "Antenna gain"),
        DUTY("duty", "Duty factor"),
        DISTANCE("distance", "Distance"),
        REFLECTION("reflection", "Reflection factor"),
        LIMIT("limit", "Limit or threshold"),
        BASIS("basis", "Outside result, or another basis"),
        WORST_CASE("worst-case", "A different worst mode or combination");

        private final String id;
        private final String label;

        Kind(String id, String label) {
            this.id = id;
            this.label = label;
        }

        public String id() {
            return id;
        }

        public String label() {
            return label;
        }
    }
}
