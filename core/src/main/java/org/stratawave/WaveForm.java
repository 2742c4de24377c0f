package org.stratawave;

import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.incident.LaunchedBeam;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.SeparableWaves;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.free.LossyMedium;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.modes.guided.DepthMode;
import org.stratawave.internal.modes.guided.GuidedModeSearch;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Require;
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

    /** A wave that has no source in the scene. */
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
            return medium instanceof LossyMedium
                    ? StackWaves.at(medium, radians).field()
                    : medium.planeWaveAtAngle(radians);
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

    /** One that travels at an angle, in an upright plane that is turned from x towards z. */
    record ObliquePlane(double radians, double azimuth) implements WaveForm {
        @Override
        public String signature() {
            return "plane wave, angle " + radians + ", azimuth " + azimuth;
        }

        @Override
        public Description addTo(Description wave) {
            return wave.with("direction", radians).with("azimuth", azimuth);
        }
    }

    /** A Gaussian beam. */
    record GaussianBeam(Point centre, double radians, double waist) implements FromAfar {
        @Override
        public WaveField in(Background medium) {
            return LaunchedBeam.beam(medium, centre, radians, waist);
        }

        @Override
        public String signature() {
            return "beam at (" + centre.x() + ", " + centre.y() + "), angle " + radians + ", waist " + waist;
        }

        @Override
        public Description addTo(Description wave) {
            return wave.with("centre", centre).with("direction", radians).with("waist", waist);
        }
    }

    /** A guided mode, counted from 1, that travels towards greater (1) or smaller (−1) x. */
    record OfGuidedMode(int number, int direction) implements FromAfar {
        /** All the medium's modes, of which it must be one. */
        List<DepthMode> among(Background medium) {
            List<DepthMode> modes = new GuidedModeSearch(medium).find(0);
            Require.that(
                    number <= modes.size(), "there is no guided mode " + number + ": the medium has " + modes.size());
            return modes;
        }

        @Override
        public WaveField in(Background medium) {
            SeparableWaves wave = DepthMode.waves(among(medium).subList(number - 1, number), direction);
            return targets -> wave.sum(new Column(new double[] {1}, new double[1]), targets);
        }

        @Override
        public String signature() {
            return "guided mode " + number + (direction < 0 ? ", leftwards" : "");
        }

        @Override
        public Description addTo(Description wave) {
            return wave.with("mode", number).with("direction", direction);
        }
    }
}
