package org.stratawave.script.internal.words;

import groovy.lang.Closure;
import java.util.List;
import java.util.Map;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.ImpedanceFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Slip;
import org.stratawave.value.Complex;

/** The options of the word impedance: Z as a number, a formula, a table or a file; or absorption coefficients. */
public final class LiningOptions {
    /** A Z above this at every frequency is as good as hard, and about the least that one in Pa·s/m would be. */
    private static final double HARD = 200;

    private LiningOptions() {}

    public static MaterialLaw impedance(Session session, Options options) {
        if (options.has("Z") && options.has("absorption")) {
            throw new IllegalArgumentException("impedance takes Z: or absorption:, not both");
        }
        MaterialLaw lining = options.has("absorption") ? absorbing(session, options) : normalised(session, options);
        options.finish("this kind of impedance");
        return lining;
    }

    private static MaterialLaw normalised(Session session, Options options) {
        Object given = options.get("Z");
        if (given instanceof Closure<?> formula) {
            return MaterialLaw.impedanceFormula(
                    frequency -> Values.complex(formula.call(frequency), "what the formula for Z gives"));
        } else if (given instanceof Map<?, ?> table) {
            return table(session, Values.byNumber(table, "each frequency", z -> Values.complex(z, "each Z")));
        } else if (Values.isFileName(given)) {
            ImpedanceFile file = new ScriptFiles(session)
                    .parse(
                            String.valueOf(given),
                            (bytes, source) -> new ImpedanceFile(bytes, source, TableOptions.of(options)));
            session.sayOnce(file.report());
            return table(session, file.impedances());
        }
        return MaterialLaw.normalised(Values.complex(given, "Z"));
    }

    private static MaterialLaw table(Session session, Map<Double, Complex> impedances) {
        MaterialLaw lining = MaterialLaw.impedanceTable(impedances);
        if (impedances.values().stream().allMatch(z -> z.abs() > HARD)) {
            session.warnOf(
                    Slip.LINING,
                    "every Z is so large that the surface is nearly hard: Z is over that of the air, which is about 413 Pa·s/m");
        }
        return lining;
    }

    private static MaterialLaw absorbing(Session session, Options options) {
        Object given = options.get("absorption");
        boolean diffuse = options.choice("incidence", "diffuse", List.of("diffuse", "normal"))
                .equals("diffuse");
        if (!(given instanceof Map<?, ?> || given instanceof Number)) {
            throw Values.mistake(
                    "absorption", "a coefficient, or a map of them by band such as [125: 0.2, 250: 0.6]", given);
        }
        MaterialLaw lining = given instanceof Map<?, ?> table
                ? MaterialLaw.absorbing(
                        Values.byNumber(
                                table, "each band", share -> Values.number(share, "each absorption coefficient")),
                        diffuse)
                : MaterialLaw.absorbing(Values.number(given, "absorption"), diffuse);
        session.sayOnce("absorption was taken as that of " + (diffuse ? "diffuse sound" : "sound at normal incidence")
                + ", on a surface that reacts locally with a real impedance");
        return lining;
    }
}
