package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import java.util.function.Function
import org.stratawave.Signal
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.bands.BandStudy
import org.stratawave.script.internal.fingerprint.Fingerprint
import org.stratawave.script.internal.output.View
import org.stratawave.script.internal.pulse.PulseStatement
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.Session

/** The words for losses in decibels, at one frequency or in bands, and for pulses. */
@CompileStatic
class LossWords {
    static Object transmissionLoss(Script script, Object... at) { LossStatements.transmission(sessionOf(script), at.toList()) }

    static Object getTransmissionLoss() { View.TRANSMISSION_LOSS }

    static Object insertionLoss(Script script, Object... at) { LossStatements.insertion(sessionOf(script), at.toList()) }

    static Object getInsertionLoss() { View.INSERTION_LOSS }

    static Object bands(Script script, Map options, Object... given) {
        SessionBinding binding = (SessionBinding) script.binding
        Session own = sessionOf(script)
        String file = given.length == 0 || given[0] instanceof View ? null : given[0].toString()
        List<Object> rest = given.toList().drop(file == null ? 0 : 1)
        if (rest && rest != [View.INSERTION_LOSS]) {
            throw Values.mistake('what follows the file', 'insertionLoss, or nothing for levels or transmission loss', given.last())
        }
        BandStudy study = new BandStudy(own, !rest.empty, new Options('bands', options), describing(binding))
        return file == null || own.inCase()
                ? study.runAtOnce(Optional.ofNullable(file))
                : study.run(file, binding.studies(), (Object value) -> new Fingerprint(own, [] as Set).whole('bands', value))
    }

    static Object pulse(Script script, Map options, Object... file) {
        SessionBinding binding = (SessionBinding) script.binding
        Session own = sessionOf(script)
        if (file.length > 1 || !file.every { Values.isFileName(it) }) {
            throw Values.mistake('what comes before the options', 'one file, or nothing', file.last())
        }
        return new PulseStatement(own, new Options('pulse', options)).run(Optional.ofNullable(file ? file[0].toString() : null),
            binding.studies(), (Object value) -> new Fingerprint(own, [] as Set).whole('pulse', value), describing(binding))
    }

    static Object ricker(Object frequency) { Signal.ricker(Values.number(frequency, "the wavelet's frequency")) }

    /** No line of the script is running in the thread that fails. */
    private static Function<Throwable, String> describing(SessionBinding binding) {
        return (Throwable failure) -> binding.services().describe(failure).replaceFirst(/^line -?\d+: /, '')
    }
}
