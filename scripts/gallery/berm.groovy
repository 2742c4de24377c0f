// Traffic behind an earth berm: what a screen on its crest adds, and then a map without it.
acoustics frequency: 500, speed: 343, absorption: air
ground porous(resistivity: 2e5)
terrain([0, 0], [3, 2], [4, 2], [7, 0])
lane aboveGround(-5, 0.05), power: traffic(85)
obstacle screen([3.5, groundLevel(3.5)], [3.5, 3.5]), boundary: hard, name: 'screen'
println bands(thirds: 200..315, at: [garden: aboveGround(20, 1.5)], without: 'screen', within: 1)
remove 'screen'
plot 'berm.png', bands(octaves: 250, at: grid(x: -10..30, y: 0..10, step: 0.2), weighting: 'A', frequencies: 8)
