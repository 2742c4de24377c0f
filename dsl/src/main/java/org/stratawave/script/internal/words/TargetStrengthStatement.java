package org.stratawave.script.internal.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Problem;
import org.stratawave.Solution;
import org.stratawave.Wave;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.FrequencyChecks;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.table.Table;

/** The word targetStrength. It sends its own plane waves, in place of any that the script has. */
public final class TargetStrengthStatement {
    /** The frequency comes first, so that all the directions at one share their matrices. */
    private static final List<String> KEYS = List.of("frequency", "azimuth", "elevation");

    private static final String COLUMN = "targetStrength";

    private TargetStrengthStatement() {}

    /** A number; or if any option is a list, a table with a row for each combination. */
    public static Object of(Session session, Options options) {
        Problem usual = session.problem();
        if (!usual.hasRevolvedBodies()) {
            throw new IllegalArgumentException(
                    "a target strength needs a sphere or a revolved body: an endless one has a farField and a crossSection instead");
        } else if (usual.getMedium().isLinear() && usual.getMedium().getGradient() != 0) {
            throw new IllegalArgumentException(
                    "a target strength cannot be combined with a gradient without end, in which no wave settles to a direction");
        }
        double[] elevations = angles(session, options, "elevation"), azimuths = angles(session, options, "azimuth");
        if (DoubleStream.of(elevations).anyMatch(angle -> Math.abs(angle) > Math.PI / 2 + 1e-9)) {
            throw new IllegalArgumentException(
                    "an elevation is from -90.degrees to 90.degrees: for the other side give azimuth:");
        }
        double[] frequencies = options.has("frequency")
                ? frequencies(session.setup, options.get("frequency"))
                : new double[] {Double.NaN};
        session.requireComputing();
        // Target strength is re 1 m², whatever the script's unit.
        double metres = session.setup.medium().units().metres(), offset = metres > 0 ? 20 * Math.log10(metres) : 0;
        List<String> varied = KEYS.stream()
                .filter(key -> options.has(key) && Values.isList(options.get(key)))
                .toList();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (double frequency : frequencies) {
            Problem problem = Double.isNaN(frequency)
                    ? usual
                    : session.setup.at(frequency).problem();
            for (double azimuth : azimuths) {
                for (double elevation : elevations) {
                    Map<String, Object> row =
                            new HashMap<>(Map.of("frequency", frequency, "azimuth", azimuth, "elevation", elevation));
                    row.keySet().retainAll(varied);
                    row.put(
                            COLUMN,
                            offset
                                    + targetStrength(
                                            session, problem.onlyIncident(Wave.planeAtAngle(-elevation, azimuth))));
                    rows.add(row);
                }
            }
        }
        return varied.isEmpty()
                ? Objects.requireNonNull(rows.get(0).get(COLUMN))
                : new Table(Stream.concat(varied.stream(), Stream.of(COLUMN)).toList(), varied, rows);
    }

    private static double[] angles(Session session, Options options, String key) {
        return options.has(key) ? UnitWarnings.angles(session, options.get(key), key + ":") : new double[1];
    }

    private static double[] frequencies(Setup setup, @Nullable Object given) {
        FrequencyChecks.requireBroadbandMaterials(setup);
        return Values.oneOrMore(given, "the frequency", "the frequencies");
    }

    private static double targetStrength(Session session, Problem problem) {
        Solution solution = session.host.solver.solve(problem);
        double strength = solution.targetStrength();
        solution.getWarnings().forEach(session::warnOnce);
        session.worstError = Double.isNaN(session.worstError)
                ? solution.getError()
                : Math.max(session.worstError, solution.getError());
        return strength;
    }
}
