package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.bands.BandStudy
import org.stratawave.script.internal.fingerprint.Fingerprint
import org.stratawave.script.internal.output.View
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.Session

/** The words for losses in decibels, at one frequency or in bands. */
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
        BandStudy study = new BandStudy(own, !rest.empty, new Options('bands', options),
                // No line of the script is running in a band's thread.
                (Throwable failure) -> binding.services().describe(failure).replaceFirst(/^line -?\d+: /, ''))
        return file == null || own.inCase()
                ? study.runAtOnce(Optional.ofNullable(file))
                : study.run(file, binding.studies(), (Object value) -> new Fingerprint(own, [] as Set).whole('bands', value))
    }
}
