package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;

/** A condition whose numbers follow the frequency and the medium, as they are at the time of solving. */
public sealed interface Lining permits Material, Lining.Normalised, Lining.PorousLining {
    /** The medium is the unbounded one, and the height is where the condition holds. */
    Boundary in(Units units, Medium medium, double height);

    /** What a script gave as a condition, if it is one. */
    static Object checked(@Nullable Object given, String name) {
        if (given instanceof Boundary || given instanceof Lining) {
            return given;
        }
        throw Values.mistake(name, "soft, hard, impedance(…), porous(…) or penetrable(…)", given);
    }

    /** A {@link Boundary} stands for itself. */
    static Boundary resolve(Object given, Units units, Medium medium, double height) {
        return given instanceof Lining lining ? lining.in(units, medium, height) : (Boundary) given;
    }

    /** A condition of the same kind, for checks that cannot wait for the medium. */
    static Boundary standIn(Object given) {
        return given instanceof Boundary boundary
                ? boundary
                : given instanceof Material ? Boundary.penetrable(1) : Boundary.impedance(1);
    }

    /** The impedance Z over that of the medium. */
    record Normalised(Complex z) implements Lining {
        public Normalised {
            Boundary.normalised(z, 1);
        }

        @Override
        public Boundary in(Units units, Medium medium, double height) {
            double squared = medium.squaredWavenumber(height);
            if (!(squared > 0)) {
                throw new IllegalArgumentException(
                        "an impedance Z needs waves that travel at its height, y = " + height + ": give λ itself");
            }
            return Boundary.normalised(z, Math.sqrt(squared));
        }

        @Override
        public String toString() {
            return "impedance(Z: " + z + ")";
        }

        Description describe() {
            return Description.of("Normalised").with("z", z);
        }
    }

    /** Ground of a flow resistivity in Pa·s/m². */
    record PorousLining(double resistivity, Boundary.Porous model) implements Lining {
        public static PorousLining of(Options options) {
            boolean miki = options.choice("model", "miki", List.of("miki", "delany-bazley"))
                    .equals("miki");
            PorousLining porous = new PorousLining(
                    options.number("resistivity"), miki ? Boundary.Porous.MIKI : Boundary.Porous.DELANY_BAZLEY);
            porous.impedance(1);
            return porous;
        }

        /** Z at a frequency in hertz. */
        public Complex impedance(double frequency) {
            return model.impedance(frequency, resistivity);
        }

        @Override
        public Boundary in(Units units, Medium medium, double height) {
            if (units.kind() != Units.Physics.ACOUSTICS) {
                throw new IllegalArgumentException("porous(…) needs a medium given by acoustics, for its frequency");
            }
            return new Normalised(impedance(units.tone())).in(units, medium, height);
        }

        @Override
        public String toString() {
            return "porous(resistivity: " + resistivity + ", model: '"
                    + model.name().toLowerCase(Locale.ROOT).replace('_', '-') + "')";
        }

        Description describe() {
            return Description.of("Porous").with("resistivity", resistivity).with("model", model);
        }
    }
}
