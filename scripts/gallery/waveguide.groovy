// Straightened out, a bent waveguide is a guide whose squared index rises towards the outside of the bend.
// Its lowest modes cling to that wall.
cavity ellipse(4, 2.5)
found = modes(-1..3)
found.eachWithIndex { mode, k -> println "mode ${k + 1}: E = ${mode.energy}" }
plot 'waveguide-1.png', found.first(), width: 450
plot 'waveguide-2.png', found.last(), width: 450
