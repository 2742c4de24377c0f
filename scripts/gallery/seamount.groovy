// A seamount that rises to the axis of Munk's sound channel, with shallower water beyond it.
munk = { z -> def e = 2*(z - 1300)/1300; 1500 * (1 + 0.00737*(e - 1 + exp(-e))) }
acoustics frequency: 15, speed: munk, depth: 0..5000
surface soft
seabed speed: 1600, density: 1.8, dbPerWavelength: 0.8
bathymetry range: [10000, 20000, 30000], depth: [5000, 1500, 4000]
source 0, -1000
tolerance 1e-3
plot 'seamount.png', part: 'loss', x: -1000..60000, y: -5400..100, step: [60, 20], range: 25..65, width: 900
