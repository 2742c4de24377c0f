package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import org.stratawave.Body
import org.stratawave.Medium
import org.stratawave.Method
import org.stratawave.Problem
import org.stratawave.Wave
import org.stratawave.internal.description.Description
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.Setup

/**
 * Tells whether release 0.1 could have made a value. {@link FormatOne} hashes only what that release had, so without
 * this a wall added to an old script would leave its journal looking up to date.
 */
@CompileStatic
class FirstReleaseValues {
    private final Digest digest

    FirstReleaseValues(Session session) {
        digest = new Digest(new Fingerprint(session, [] as Set<String>))
    }

    boolean couldMake(Setup setup) {
        Setup blank = Setup.EMPTY
        return hasOnly(setup, blank, 'medium', 'bodies', 'waves', 'data', 'settings', 'method')
                && hasOnly(setup.medium(), blank.medium(), 'energy', 'gradient', 'units', 'survey')
                && hasOnly(setup.medium().units(), blank.medium().units(), 'kind', 'length', 'tone')
                && setup.bodies().every { Setup.Placed body -> hasOnly(body, null, 'shape', 'boundary', 'cavity') }
                && couldMake(setup.settings())
    }

    /** Whether its other parts are those of a blank one, or empty if there is none. */
    private boolean hasOnly(Object value, Object blank, String... released) {
        return Description.given(value).parts().every { String name, Description.Component part ->
            name in released || (blank == null
                    ? !part.value()
                    : digest.of(part.value()) == digest.of(Description.given(blank).parts().get(name).value()))
        }
    }

    boolean couldMake(Medium medium) { isRemade(medium) { -> Medium.of(medium.energy, medium.gradient) } }

    boolean couldMake(Problem problem) {
        return couldMake(problem.medium) && Method.values().any { Method method -> isRemade(problem) { -> remade(problem).method(method) } }
    }

    private static Problem remade(Problem problem) {
        Problem again = Problem.of(problem.medium).tolerance(problem.tolerance).nodes(problem.nodes)
        for (Body body : problem.bodies) {
            again = body.cavity ? again.cavity(body.shape, body.boundary) : again.obstacle(body.shape, body.boundary)
        }
        for (Wave wave : problem.usesDefaultSource() ? Collections.<Wave> emptyList() : problem.waves) {
            again = again.incident(wave)
        }
        return problem.boundaryData == null ? again : again.boundaryData(problem.boundaryData)
    }

    private boolean isRemade(Object value, Closure<?> remake) {
        try {
            return digest.of(remake.call()) == digest.of(value)
        } catch (IllegalArgumentException | IllegalStateException | UnsupportedOperationException ignored) {
            return false
        }
    }
}
