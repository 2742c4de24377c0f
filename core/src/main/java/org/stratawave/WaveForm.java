package org.stratawave;

import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.value.Point;

/** The kind of a {@link Wave}, and where it comes from. */
sealed interface WaveForm {
    /** As {@link Wave#signature}. */
    String signature();

    /** Its parts of the wave's description. */
    Description addTo(Description wave);

    /** A wave with a source in the scene. */
    sealed interface FromSource extends WaveForm {
        Point position();
    }

    /** A plane wave. */
    sealed interface FromAfar extends WaveForm {
        WaveField in(Background medium);
    }

    /** That of a line source. */
    record FromLine(Point position) implements FromSource {
        @Override
        public String signature() {
            return "source at (" + position.x() + ", " + position.y() + ")";
        }

        @Override
        public Description addTo(Description wave) {
            return wave.with("position", position);
        }
    }

    /** That of a line of independent point sources, with its power a metre. */
    record FromLane(Point position, Spectrum power) implements FromSource {
        @Override
        public String signature() {
            return "lane at (" + position.x() + ", " + position.y() + ")";
        }

        @Override
        public Description addTo(Description wave) {
            return wave.with("position", position).with("power", power);
        }
    }

    /** That of a point source. */
    record FromPoint(Point position, double z) implements FromSource {
        @Override
        public String signature() {
            return "point source at (" + position.x() + ", " + position.y() + ", " + z + ")";
        }

        @Override
        public Description addTo(Description wave) {
            // As an object, since a z of zero differs from none.
            return wave.with("position", position).with("z", (Object) z);
        }
    }

    /** The one with the factor exp(iξx). */
    record PlaneByWavenumber(double xi) implements FromAfar {
        @Override
        public WaveField in(Background medium) {
            return medium.planeWave(xi);
        }

        @Override
        public String signature() {
            return "plane wave, ξ = " + xi;
        }

        @Override
        public Description addTo(Description wave) {
            return wave.with("direction", xi);
        }
    }

    /** The one that travels at an angle. */
    record PlaneByAngle(double radians) implements FromAfar {
        @Override
        public WaveField in(Background medium) {
            return medium.planeWaveAtAngle(radians);
        }

        @Override
        public String signature() {
            return "plane wave, angle " + radians;
        }

        @Override
        public Description addTo(Description wave) {
            return wave.with("direction", radians).with("byAngle", true);
        }
    }
}
