// Figure 6: the nodes that the contour rule needs, and how many values of phi are computed in a second.
random = new Random(1)
energies = [-100, -10, -1, 1, 10, 100, 1000, 10000]
counts = [:]
rates = [:]
[far: [-1, 4], near: [-4, -1]].each { name, powers ->
    def targets = (1..40000).collect { 10**(powers[0] + (powers[1] - powers[0])*random.nextDouble()) * exp(2*pi*I*random.nextDouble()) }
    double[] xs = targets*.re, ys = targets*.im, zero = new double[targets.size()]
    counts[name] = energies.collect { E ->
        energy E
        targets.take(300).collect { contourRule(it.re, it.im, 0, 0).nodes.size() }.average()
    }
    rates[name] = energies.collect { E ->
        energy E
        max((1..4).collect {
            long start = System.nanoTime()
            phi(xs, ys, zero, zero)
            xs.length / (System.nanoTime() - start) * 1e9
        })
    }
}
signed = energies.collect { sign(it) * (1 + log10(abs(it))) }
plot 'cost-nodes.png', signed, counts, xlabel: 'sign(E)·(1 + log₁₀|E|)', ylabel: 'mean nodes', width: 600
plot 'cost-rate.png', signed, rates, xlabel: 'sign(E)·(1 + log₁₀|E|)', ylabel: 'values a second', width: 600
