package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.Require;
import dev.farfield.core.quantity.Power;
import java.util.List;
import java.util.stream.Collectors;

/** A mode's power as it was measured or declared, before tune-up tolerance. */
public sealed interface ModePower extends ModeOutput {
    /** The device file's word for it: conducted, eirp, erp or field. */
    @Override
    String kind();

    /** Whether the power is at the antenna ports, so that antenna gain is still to be applied. */
    @Override
    default boolean conducted() {
        return this instanceof Conducted || this instanceof Chains;
    }

    /** The total before tolerance, in dBm: at the ports where it is conducted, and otherwise as EIRP. */
    default double totalDbm() {
        return switch (this) {
            case Conducted total -> total.power().dBm();
            case Chains each -> {
                double milliwatts = 0;
                for (Power chain : each.chains()) {
                    milliwatts += chain.milliwatts();
                }
                yield Decibels.of(milliwatts);
            }
            case Eirp eirp -> eirp.power().dBm();
            case Erp erp -> erp.power().dBm() + Decibels.DIPOLE_DBI;
            case Field field -> field.dBuVPerM() + 2 * Decibels.of(field.atM()) - Decibels.FIELD_TO_EIRP_DB;
        };
    }

    /** Conducted power as one figure: with several antennas, the total over their chains. */
    record Conducted(Power power) implements ModePower {
        @Override
        public String kind() {
            return "conducted";
        }

        @Override
        public String toString() {
            return power + " conducted";
        }
    }

    /** Conducted power chain by chain, in the order of the mode's antennas. */
    record Chains(List<Power> chains) implements ModePower {
        public Chains {
            chains = List.copyOf(chains);
            if (chains.isEmpty()) {
                throw new InvalidInputException("chainsDbm", "needs the power of at least one chain");
            }
        }

        @Override
        public String kind() {
            return "conducted";
        }

        @Override
        public String toString() {
            return chains.stream().map(chain -> Numbers.exact(chain.dBm())).collect(Collectors.joining(", "))
                    + " dBm conducted";
        }
    }

    /** Radiated power relative to an isotropic antenna. */
    record Eirp(Power power) implements ModePower {
        @Override
        public String kind() {
            return "eirp";
        }

        @Override
        public String toString() {
            return power + " EIRP";
        }
    }

    /** Radiated power relative to a half-wave dipole. */
    record Erp(Power power) implements ModePower {
        @Override
        public String kind() {
            return "erp";
        }

        @Override
        public String toString() {
            return power + " ERP";
        }
    }

    /** A field strength measured at a distance in metres. */
    record Field(double dBuVPerM, double atM) implements ModePower {
        public Field {
            dBuVPerM = Require.between("dBuVPerM", dBuVPerM, -60, 220, "dBµV/m");
            atM = Require.positive("atM", atM, 0.001, 10_000, "m");
        }

        @Override
        public String kind() {
            return "field";
        }

        @Override
        public String toString() {
            return Numbers.exact(dBuVPerM) + " dBµV/m at " + Numbers.exact(atM) + " m";
        }
    }
}
