// Luneburg's lens: n² = 2 − (r/R)² brings a plane wave to a focus on its far rim. The wavelength is 1.
k = 2*pi
energy k**2
gradient 0
obstacle circle(8), boundary: penetrable(k2: { x, y -> k**2 * (2 - (x*x + y*y)/64) })
planeWave angle: 0
tolerance 1e-5
plot 'luneburg.png', x: -12..16, y: -10..10, part: 'abs'
