package org.stratawave

import org.stratawave.internal.kernel.stratified.StratifiedMedium
import org.stratawave.internal.material.Strata
import org.stratawave.internal.material.Stratum
import org.stratawave.internal.material.Wall
import org.stratawave.value.Complex

/** Seeded stacks of uniform layers, with every kind of end, and some that are nearly degenerate. */
class RandomStacks {

    static final double FAR = Double.POSITIVE_INFINITY

    final Random random

    RandomStacks(long seed) {
        random = new Random(seed)
        // The first draws of neighbouring seeds are alike.
        3.times { random.nextDouble() }
    }

    static StratifiedMedium medium(LayerStack stack) {
        def edges = stack.edges()
        def strata = stack.squares().indices.collect { int j ->
            double low = j ? edges[j] : -FAR, high = j + 2 < edges.size() ? edges[j + 1] : FAR
            new Stratum(low, high, [low, high, 0d].find { !it.infinite }, 1, [stack.squares()[j]], stack.densities()[j], false)
        }
        if (strata.size() == 1) {
            strata = [strata[0].between(-FAR, 0), strata[0].between(0, FAR)]
        }
        def walls = [[Wall.Side.GROUND, edges.first(), stack.ground()], [Wall.Side.SURFACE, edges.last(), stack.surface()]]
        new StratifiedMedium(Strata.of(strata), walls.findAll { !it[1].infinite }.collect { new Wall(*it) })
    }

    double between(double low, double high) { low * Math.pow(high / low, random.nextDouble()) }

    Object oneOf(Object... choices) { choices[random.nextInt(choices.length)] }

    Complex lambda() {
        double size = between(0.1, 20)
        oneOf(null, null, Complex.ZERO, Complex.ZERO, Complex.of(size), new Complex(0, -size), new Complex(0, size),
            Complex.polar(size, 3 * random.nextDouble() - 1.5d))
    }

    LayerStack next() {
        switch (random.nextInt(10)) {
            case 0: return twins()
            case 1: return nearCutOff()
            case 2: return metal()
            default: return plain()
        }
    }

    LayerStack plain() {
        int count = 1 + random.nextInt(5)
        List<Double> edges = [(double) oneOf(0d, 10 * random.nextDouble() - 5)]
        count.times { edges << edges.last() + (random.nextInt(5) ? between(0.2, 8) : between(1e-6, 0.1)) }
        boolean lossy = random.nextBoolean(), dense = random.nextBoolean()
        def squares = (1..count).collect {
            double square = between(1, 16) * (random.nextInt(12) ? 1 : -1)
            new Complex(square, lossy && random.nextBoolean() ? square.abs() * between(1e-6, 1) : 0)
        }
        [0, -1].findAll { random.nextBoolean() }.each { edges[it] = it ? FAR : -FAR }
        new LayerStack(edges, squares, (1..count).collect { Complex.of(dense ? between(1, oneOf(3, 1000)) : 1) }, lambda(), lambda())
    }

    /** Two guides whose modes agree to many digits. */
    LayerStack twins() {
        double gap = between(2, 16), width = between(0.5, 3)
        def other = new Complex(9, oneOf(0, 0, between(1e-12, 1e-3)))
        new LayerStack([-FAR, -width, 0d, gap, gap + width, FAR], [1, 9, 1].collect { Complex.of(it) } + other + Complex.ONE,
            [Complex.ONE] * 5, null, null)
    }

    /** A duct with a mode just above or below its cut-off; or a layer with one near the branch point. */
    LayerStack nearCutOff() {
        double miss = 1 + between(1e-7, 1e-2) * oneOf(-1, 1), vertical = Math.PI * (1 + random.nextInt(4)) / 2 * miss
        random.nextBoolean()
            ? new LayerStack([0d, 2d], [Complex.of(vertical * vertical)], [Complex.ONE], null, null)
            : new LayerStack([0d, 2d, FAR], [Complex.of(2 + vertical * vertical), Complex.of(2)], [Complex.ONE] * 2, Complex.ZERO, null)
    }

    /** Light with its magnetic field along z, for which the permittivity is the density. */
    LayerStack metal() {
        def permittivities = [Complex.of(2.25), new Complex(-between(4, 40), between(0.3, 3)), Complex.ONE]
        new LayerStack([-FAR, 0d, between(0.1, 1), FAR], permittivities, permittivities, null, null)
    }

    /** In or near the stack, and often on or close to an edge. */
    double height(LayerStack stack) {
        def finite = stack.edges().findAll { !it.infinite } ?: [0d]
        double y = oneOf(*finite) + oneOf(0, between(1e-6, 0.1), between(0.1, 4), between(0.1, 4)) * oneOf(-1, 1)
        clip(stack, y)
    }

    double clip(LayerStack stack, double y) { Math.max(stack.edges().first(), Math.min(stack.edges().last(), y)) }

}
