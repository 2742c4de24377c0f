package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import java.util.function.UnaryOperator
import org.stratawave.Shape
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Walls

/** The words for the ground, the surface and their slopes. */
@CompileStatic
class WallWords {
    private static void change(Script script, UnaryOperator<Walls> step) {
        sessionOf(script).change((Setup setup) -> setup.walls(step.apply(setup.walls())))
    }

    static void ground(Script script, Map options = [:], Object condition) {
        change(script, (Walls walls) -> walls.with(Walls.WallSide.GROUND, condition, new Options('ground', options)))
    }

    static void surface(Script script, Map options = [:], Object condition) {
        change(script, (Walls walls) -> walls.with(Walls.WallSide.SURFACE, condition, new Options('surface', options)))
    }

    static void terrain(Script script, Map options = [:], Object... corners) {
        Shape curve = SlopeStatements.terrain(sessionOf(script), corners.toList(), new Options('terrain', options))
        change(script, (Walls walls) -> walls.terrain(curve))
    }

    private static void slope(Script script, Walls.WallSide side, String word, Map options, Object given) {
        Map named = given instanceof Map ? (Map) given : options
        Shape curve = SlopeStatements.byDepth(sessionOf(script), word, given instanceof Map ? null : given, new Options(word, named))
        change(script, (Walls walls) -> walls.sloping(side, curve))
    }

    static void bathymetry(Script script, Map options = [:], Object given) {
        slope(script, Walls.WallSide.GROUND, 'bathymetry', options, given)
    }

    static void altimetry(Script script, Map options = [:], Object given) {
        slope(script, Walls.WallSide.SURFACE, 'altimetry', options, given)
    }

    static Object groundLevel(Script script, Object x) {
        return GroundPoints.levels(sessionOf(script), x)
    }

    static Object aboveGround(Script script, Object... place) {
        return GroundPoints.above(sessionOf(script), place.toList())
    }
}
