package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import org.stratawave.script.internal.setup.Setup

/** Lets scripts inherit the reserved words of the {@link Subjects}. It never grows: a script may already use any other name. */
@CompileStatic
@InheritConstructors
abstract class ReservedWords extends ShapeWords {
    Object energy(Object value) { MediumWords.energy(this, value) }

    Object gradient(Object value) { MediumWords.gradient(this, value) }

    Object acoustics(Map options) { MediumWords.acoustics(this, options) }

    Object optics(Map options) { MediumWords.optics(this, options) }

    Object quantum(Map options) { MediumWords.quantum(this, options) }

    Object getSoft() { MaterialWords.getSoft() }

    Object getHard() { MaterialWords.getHard() }

    Object impedance(Object lambda) { MaterialWords.impedance(this, lambda) }

    Object penetrable(Map options) { MaterialWords.penetrable(this, options) }

    Object obstacle(Map options = [:], Object shape) { BodyWords.obstacle(this, options, shape) }

    Object cavity(Map options = [:], Object shape) { BodyWords.cavity(this, options, shape) }

    Object source(Map options = [:], Object... place) { SourceWords.source(this, options, place) }

    Object planeWave(Map options = [:], Object xi) { SourceWords.planeWave(this, options, xi) }

    Object planeWave(Map options) { SourceWords.planeWave(this, options) }

    Object boundaryData(Object values) { SourceWords.boundaryData(this, values) }

    Object tolerance(Object value) { SolverWords.tolerance(this, value) }

    Object nodes(Object count) { SolverWords.nodes(this, count) }

    Object solver(Object method) { SolverWords.solver(this, method) }

    Object getLu() { SolverWords.getLu() }

    Object getGmres() { SolverWords.getGmres() }

    Object getAuto() { SolverWords.getAuto() }

    Object transmissionLoss(Object... at) { LossWords.transmissionLoss(this, at) }

    Object modes(Object range) { ModeWords.modes(this, range) }

    Object reset() { sessionOf(this).change((Setup setup) -> Setup.EMPTY) }

    Object getReset() { reset() }
}
