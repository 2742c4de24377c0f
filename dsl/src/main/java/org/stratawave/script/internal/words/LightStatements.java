package org.stratawave.script.internal.words;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.Problem;
import org.stratawave.Resonances;
import org.stratawave.internal.constitutive.IndexTable;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.IndexFile;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Units;

/** The words material and resonances. */
public final class LightStatements {
    private LightStatements() {}

    public static IndexTable material(Session session, Options options, @Nullable Object name) {
        if (!Values.isFileName(name)) {
            throw Values.mistake("a material", "the name of a file with a table of n and k", name);
        }
        String unit = options.choice("unit", "", List.of("nm", "um", "µm", "μm", "mm", "m", "eV"));
        IndexFile file = new IndexFile(
                session.read(String.valueOf(name), NumberColumns.MOST_BYTES),
                new SourceFile(String.valueOf(name), session::warn),
                unit);
        session.sayOnce(file.report());
        return file.table();
    }

    /** The same options, with a table in place of each file that the index names. In optics a bare name is that of a profile. */
    public static Map<?, ?> withMaterials(Session session, Map<?, ?> options, boolean ofBody) {
        Function<@Nullable Object, @Nullable Object> read =
                item -> Values.isFileName(item) ? material(session, new Options("material", Map.of()), item) : item;
        Map<Object, @Nullable Object> changed = new LinkedHashMap<>(options);
        changed.computeIfPresent(
                "index",
                (key, index) -> index instanceof List<?> list && list.stream().anyMatch(Values::isFileName)
                        ? list.stream().map(read).toList()
                        : ofBody ? read.apply(index) : index);
        return changed;
    }

    /** They are frequencies in acoustics, wavelengths in optics, and otherwise energies. */
    public static Resonances resonances(Session session, Options options, @Nullable Object range) {
        Interval ends = Values.interval(range, "the range of the resonances");
        double leastQ = options.has("leastQ") ? Values.positive(options.number("leastQ"), "leastQ") : 0;
        Setup setup = session.setup;
        Units.Physics kind = setup.medium().units().kind();
        boolean ofEnergy = kind != Units.Physics.ACOUSTICS && kind != Units.Physics.OPTICS;
        if (!ofEnergy) {
            setup.requireSmoothInFrequency();
        }
        Problem geometry = setup.geometry();
        // A penetrable body's k² is known only beside the energy that it was given with.
        Problem problem = geometry.getBodies().stream()
                        .anyMatch(body -> body.getBoundary().isPenetrable())
                ? setup.problem()
                : geometry;
        session.review();
        session.requireComputing();
        Resonances found = ofEnergy
                ? Resonances.ofEnergy(problem, ends.first(), ends.last(), leastQ)
                : kind == Units.Physics.OPTICS
                        ? Resonances.ofWavelength(
                                wavelength -> setup.medium(setup.medium().atWavelength(wavelength))
                                        .problem(),
                                ends.first(),
                                ends.last(),
                                leastQ)
                        : Resonances.ofFrequency(
                                frequency -> setup.at(frequency).problem(), ends.first(), ends.last(), leastQ);
        session.say("found " + found.size() + (found.size() == 1 ? " resonance" : " resonances") + " with Q above "
                + (long) found.getLeastQ());
        found.getWarnings().forEach(session::warn);
        return found;
    }
}
