// Figure 5: the summand along the contour, and the rule's error against its spacing.
summands = ['two intervals': [20, 20, 10], 'one interval': [20, 0.1, 0.2], 'one saddle': [10, 1, -11]]
alphas = linspace(-8, 4, 1200)
plot 'summand.png', alphas, summands.collectEntries { name, given ->
    energy given[0]
    def rule = contourRule(given[1], given[2], 0, 0)
    [name, alphas.collect { max(rule.integrand(rule.contour(it)).abs(), 1e-16) }]
}, log: 'y', xlabel: 'Re s', ylabel: '|exp iψ|', width: 600

random = new Random(1)
targets = (1..300).collect { 10**(8*random.nextDouble() - 4) * exp(2*pi*I*random.nextDouble()) }
spacings = [0.2, 0.25, 0.3, 0.35, 0.45, 0.6, 0.8, 1]
errors = spacings.collect { h ->
    [-100, -30, -10, -3, -1, 1, 3, 10, 30, 100, 300, 1000, 3000, 10000].collectMany { E ->
        energy E
        targets.collect { z -> abs(contourRule(z.re, z.im, 0, 0, spacing: h).phi.value - phi(z.re, z.im, 0, 0).value) }
    }.sort()
}
plot 'contour-convergence.png', spacings, [largest: errors*.last(), mean: errors*.average(), median: errors.collect { it[it.size().intdiv(2)] }],
        log: 'y', xlabel: 'spacing h₀', ylabel: 'absolute error', width: 600
println "largest error at spacing 0.35: ${errors[3].last()}"
