// The wedge of Jensen and Ferla (1990). Up the slope each mode in turn is cut off, and goes into the seabed as a beam.
acoustics frequency: 25, speed: 1500
surface soft
seabed speed: 1700, density: 1.5, dbPerWavelength: 0.5
bathymetry range: [0, 4000], depth: [200, 0]
pointSource 0, -100, 0
tolerance 1e-2
plot 'wedge.png', part: 'loss', x: -200..4200, y: -500..20, step: [12, 5], range: 45..85, width: 900
// Seen from above, sound that sets out across the slope is bent back towards deep water.
plot 'wedge-map.png', part: 'loss', height: -30, x: -500..3500, z: 0..6000, step: 30, range: 50..85, width: 600
