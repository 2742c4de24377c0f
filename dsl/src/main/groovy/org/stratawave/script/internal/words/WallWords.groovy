package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import java.util.function.UnaryOperator
import org.stratawave.Shape
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Walls

/** The words for the ground and the surface. */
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
        Shape curve = TerrainStatement.of(sessionOf(script), corners.toList(), new Options('terrain', options))
        change(script, (Walls walls) -> walls.terrain(curve))
    }
}
