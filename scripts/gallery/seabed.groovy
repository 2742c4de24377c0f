// A pipe, half buried in sand under 12 m of water. Steep sound enters the sand; shallow sound is trapped above it.
acoustics frequency: 600, speed: 1500
surface soft
seabed depth: 12, speed: 1700, density: 1.8, dbPerWavelength: 0.7
obstacle circle(1.5), at: [15, -12], boundary: hard
source 0, -5
tolerance 1e-5
plot 'seabed.png', scattered, part: 'abs', x: -5..45, y: -20..1, step: 0.15, width: 900
