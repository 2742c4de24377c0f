// Figure 7: the interior solution, its error, and the residual of Green's identity.
load 'trefoil.groovy'
nodes 260
plot 'interior.png', width: 600

random = new Random(1)
inside = (1..100).collect {
    def angle = 2*pi*random.nextDouble()
    def radius = 0.8 * (5 + 1.5*cos(3*angle)) * sqrt(random.nextDouble())
    [radius*cos(angle), radius*sin(angle)]
}
counts = (100..300).step(20)
errors = counts.collect { N ->
    nodes N
    max([total(inside), inside].transpose().collect { u, p -> abs(u - exact(p[0], p[1])) })
}
residuals = counts.collect { N ->
    def ops = layers(trefoil, N)
    def u = ops.points.collect { p -> complex(exact(p.x, p.y), 0) }
    def dudn = [ops.points, ops.normals].transpose().collect { p, n ->
        complex(-sqrt(10)*sin(sqrt(10)*p.x)*airyAi(-p.y)*n.x - cos(sqrt(10)*p.x)*airyAiPrime(-p.y)*n.y, 0)
    }
    ops.greenResidual(u, dudn)
}
plot 'interior-convergence.png', counts, [error: errors, "Green's identity": residuals], log: 'y', xlabel: 'nodes', ylabel: '', width: 600
println "at 260 nodes: error ${errors[8]}, Green's identity ${residuals[8]}"
