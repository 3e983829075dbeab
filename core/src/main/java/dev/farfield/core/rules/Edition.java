package dev.farfield.core.rules;

/**
 * Which text a rule set stands for.
 *
 * @param id the rule set's id, such as ised-6
 * @param name a short name for headings, such as "ISED Issue 6"
 * @param market where it applies, such as "Canada"
 * @param dates when it was published, accepted or superseded, in words
 * @param densityUnit the market's usual unit of power density: mW/cm² or W/m²
 * @param fingerprint changes when any of its figures do
 */
public record Edition(
        String id,
        String name,
        String market,
        String citation,
        String edition,
        String dates,
        String densityUnit,
        String fingerprint) {
    /** A power density in this market's usual unit. */
    public double density(double milliwattsPerCm2) {
        return densityUnit.equals("W/m²") ? milliwattsPerCm2 * 10 : milliwattsPerCm2;
    }
}
