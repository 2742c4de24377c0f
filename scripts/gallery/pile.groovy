// A pile in 15 m of water, inside a bubble curtain that stands from the seabed to 2 m short of the surface.
acoustics frequency: 250, speed: 1500
surface soft
seabed depth: 15, speed: 1700, density: 1.9, dbPerWavelength: 0.5
obstacle revolved([0, 2], [1.5, 2], [1.5, -20], [0, -20]), boundary: hard, name: 'pile'
obstacle revolved([12, -15], [13, -15], [13, -2], [12, -2]), name: 'curtain',
    boundary: penetrable(speed: 400, density: 0.99, dbPerWavelength: 4)
pointSource 3, -9, 0
tolerance 1e-3
println insertionLoss(100, -7, 0, without: 'curtain')
plot 'pile.png', x: -45..45, y: -25..3, part: 'loss'
plot 'pile-map.png', height: -7, x: -45..45, z: -30..30, part: 'loss'
