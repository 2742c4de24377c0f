// A swell 2 m high scatters the sound of a line source out of the mirror image's lobes.
acoustics frequency: 250, speed: 1500
surface soft
altimetry(range: 0..120) { x -> 2 * sin(pi*x/30)**2 }
source 20, -15
tolerance 1e-3
plot 'swell.png', transmissionLoss, x: -20..200, y: -80..3
intended 'receiver'
println transmissionLoss([45, 60], -1)          // the first is in a trough, and so has no field
