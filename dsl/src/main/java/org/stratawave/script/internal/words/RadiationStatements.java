package org.stratawave.script.internal.words;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.Reflection;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.Series;
import org.stratawave.script.internal.table.Table;
import org.stratawave.value.Complex;

/** The words farField, crossSection, modePowers and reflection. */
public final class RadiationStatements {
    private RadiationStatements() {}

    public static Object farField(Session session, Options options, @Nullable Object given) {
        double[] angles = UnitWarnings.angles(session, given, "farField");
        List<Complex> values = session.solution()
                .farField(
                        angles,
                        UnitWarnings.withAngle(session, options, "azimuth").number("azimuth", 0));
        if (values.stream().noneMatch(Complex::isFinite) && angles.length > 0) {
            session.warnOnce("there is no far field at the angle " + (float) angles[0]
                    + ", which points into a wall, a metal or a gradient");
        }
        return Values.isList(given) ? new Series(values) : values.get(0);
    }

    public static Table modePowers(Session session) {
        List<Map<String, Object>> rows = session.solution().modePowers().stream()
                .map(each -> Map.<String, Object>of(
                        "mode",
                        each.mode(),
                        "transmitted",
                        each.transmitted(),
                        "reflected",
                        each.reflected(),
                        "transmission",
                        each.transmission(),
                        "reflection",
                        each.reflection()))
                .toList();
        return new Table(
                List.of("mode", "transmitted", "reflected", "transmission", "reflection"), List.of("mode"), rows);
    }

    /** A list of angles gives a table. */
    public static Object reflection(Session session, @Nullable Object given) {
        double[] angles = UnitWarnings.angles(session, given, "reflection");
        session.review();
        Medium medium = session.setup.walledMedium();
        session.computed = true;
        if (!Values.isList(given)) {
            return medium.reflection(angles[0]);
        }
        List<Map<String, Object>> rows = DoubleStream.of(angles)
                .mapToObj(angle -> {
                    Reflection own = medium.reflection(angle);
                    return Map.<String, Object>of(
                            "angle",
                            angle,
                            "reflectance",
                            own.reflectance(),
                            "transmittance",
                            own.transmittance(),
                            "absorptance",
                            own.absorptance(),
                            "coefficient",
                            own.coefficient(),
                            "transmission",
                            own.transmission());
                })
                .toList();
        return new Table(
                List.of("angle", "reflectance", "transmittance", "absorptance", "coefficient", "transmission"),
                List.of("angle"),
                rows);
    }
}
