// A front on a shelf. Well-mixed water inshore meets a warm layer, which turns the sound down onto the seabed.
acoustics frequency: 100, range: [1000, 2000], depth: [0, 20, 50, 100],
        speed: [[1490, 1490.3, 1490.8, 1491.6], [1525, 1523, 1494, 1492]]
surface soft
seabed speed: 1700, density: 1.8, dbPerWavelength: 0.5
bathymetry range: [500, 2500], depth: [80, 100]
source 0, -15
tolerance 1e-3
plot 'front.png', x: 0..4000, y: -130..0, part: 'loss'
