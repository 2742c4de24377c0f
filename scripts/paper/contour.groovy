// Figure 3: the two rays to one target, the integrand on the real s axis, and the contour that tames it.
energy 20
source 0, 0
plot 'contour-a.png', x: -70..70, y: -100..30, rays: [20, 10], regions: true, width: 600

rule = contourRule(20, 10, 0, 0)
s = linspace(-2, 3, 5000)
plot 'contour-b.png', s, s.collect { rule.integrand(complex(it, 0)).re }, xlabel: 's', ylabel: 'Re exp iψ', width: 600
plot 'contour-c.png', rule, width: 600
