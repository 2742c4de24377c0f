package org.stratawave;

import java.util.function.ToDoubleFunction;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.field.Flux;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.synthesis.SpaceField;

/** A field as a function of two coordinates: a plane problem's own, or a section of one in space. */
sealed interface FieldView {
    WaveField values();

    /** The whole field of which this is a section. */
    SpaceField space();

    default double flux(Contour curve) {
        throw new IllegalArgumentException(
                "flux cannot be combined with a point source, whose energy also leaves along z");
    }

    /** The field of line sources or plane waves, and its flux through any curve. */
    record InPlane(WaveField values, ToDoubleFunction<Contour> through) implements FieldView {
        static InPlane of(Incident incident) {
            return new InPlane(incident, curve -> Flux.through(curve, incident, incident, null));
        }

        static InPlane of(Fields fields, Fields.FieldChoice choice) {
            WaveField values = targets -> fields.at(targets, choice);
            return new InPlane(values, curve -> Flux.through(curve, values, fields.incident(), fields));
        }

        @Override
        public SpaceField space() {
            throw new IllegalArgumentException(
                    "z was given, but there is no point source: a line source or a plane wave is the same at every z");
        }

        @Override
        public double flux(Contour curve) {
            return through.applyAsDouble(curve);
        }
    }

    /** The section at some z. */
    record VerticalSection(SpaceField space, double z) implements FieldView {
        @Override
        public WaveField values() {
            return space.upright(z);
        }
    }

    /** The section at some height, whose second coordinate is z. */
    record HorizontalSection(SpaceField space, double height) implements FieldView {
        @Override
        public WaveField values() {
            return space.level(height);
        }
    }
}
