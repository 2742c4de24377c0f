// A hard cylinder on the axis of the deep sound channel, in Munk's profile. Sound bends back towards the axis.
munk = { z -> def e = 2*(z - 1300)/1300; 1500 * (1 + 0.00737*(e - 1 + exp(-e))) }
acoustics frequency: 15, speed: munk, depth: 0..5000
surface soft
seabed speed: 1560, density: 1.2, dbPerWavelength: 1
obstacle circle(150), at: [1500, -1300], boundary: hard
source 0, -1300
tolerance 1e-6
plot 'ocean.png', part: 'loss', x: -1000..21000, y: -5400..100, step: 16, range: 20..50, width: 900
plot 'ocean-profile.png', profile, width: 450
plot 'ocean-modes.png', guidedModes.take(4), width: 450
