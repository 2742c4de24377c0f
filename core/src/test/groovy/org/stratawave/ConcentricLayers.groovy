package org.stratawave

import org.stratawave.value.Complex
import org.stratawave.value.Point

/** Uniform layers between circles about the origin, with a source on the x axis, and the exact field as a Bessel series. */
class ConcentricLayers {
    /** Enough for a probe whose radius is under 0.65 of the source's, or over 1.5 times it. */
    private static final int ORDERS = 60

    /** From the centre outwards, each as [outer radius, wavenumber, density]. A core with a radius alone is soft. */
    List<List> layers

    /** The wavenumber beyond them, where the density is 1. */
    double outside = 2.5
    double source

    Problem problem() {
        layers.inject(Fixtures.at(outside * outside, 0).source(source, 0)) { problem, layer ->
            def boundary = layer.size() == 1 ? Boundary.soft() : Boundary.penetrable(layer[1] as double).density(layer[2] as double)
            problem.obstacle(Shape.circle(layer[0] as double), boundary)
        }
    }

    Complex total(Point z) {
        def (near, far) = [z.length(), source].sort()
        (0..ORDERS).sum { int n ->
            def (regular, outgoing) = [march(n, 1), march(n, -1)]
            def (f, g) = [regular, outgoing]*.get(layerAt(source))
            // Near the source this makes the product J·H, as in Graf's theorem for a uniform medium.
            def wronskian = (f[0].times(g[1]) - f[1].times(g[0])).div(Complex.I)
            value(regular, n, near).times(value(outgoing, n, far)).div(wronskian)
                    .times(new Complex(0, (n ? 0.5d : 0.25d) * Math.cos(n * Math.atan2(z.y(), z.x()))))
        }
    }

    private int layerAt(double radius) { layers.count { it[0] < radius } }

    private double wavenumber(int layer) { layer < layers.size() ? layers[layer][1] : outside }

    /** J and Y, and then their slopes over the density. */
    private List<Double> basis(int layer, int n, double radius) {
        def bessel = new BesselRecurrence(wavenumber(layer) * radius, n)
        double factor = wavenumber(layer) / (layer < layers.size() ? layers[layer][2] : 1)
        [bessel.j[n], bessel.y[n], factor * bessel.jPrime(n), factor * bessel.yPrime(n)]
    }

    private Complex value(Map<Integer, List<Complex>> solution, int n, double radius) {
        def (j, y) = basis(layerAt(radius), n, radius)
        solution[layerAt(radius)].with { it[0].times(j) + it[1].times(y) }
    }

    /** By layer, the factors of J and Y in the solution that is regular inside (1), or outgoing (−1). */
    private Map<Integer, List<Complex>> march(int n, int direction) {
        int first = layers[0].size() == 1 ? 1 : 0
        def order = direction > 0 ? first..layers.size() : layers.size()..first
        def start = [Complex.ONE, direction > 0 ? Complex.ZERO : Complex.I]
        if (direction > 0 && first == 1) {
            start[1] = Complex.of(basis(1, n, layers[0][0]).with { -it[0] / it[1] })
        }
        def found = [(order[0]): start]
        order.collate(2, 1, false).each { from, to ->
            def (p, q) = [from, to].collect { basis(it, n, layers[Math.min(from, to)][0]) }
            def (u, slope) = [0, 2].collect { found[from][0].times(p[it]) + found[from][1].times(p[it + 1]) }
            found[to] = [u.times(q[3]) - slope.times(q[1]), slope.times(q[0]) - u.times(q[2])]*.div(q[0] * q[3] - q[1] * q[2])
        }
        found
    }
}
