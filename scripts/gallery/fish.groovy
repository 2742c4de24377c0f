// A swim bladder, taken as a soft spheroid, against the angle from which a 38 kHz sounder sees it.
acoustics frequency: 38000, speed: soundSpeed(temperature: 8, salinity: 35, depth: 50)
obstacle revolved(ellipse(0.005, 0.04)), boundary: soft
tolerance 1e-4
plot 'fish.png', targetStrength(elevation: linspace(0, 60, 61) * 1.degrees), xlabel: 'elevation (radians)', ylabel: 'target strength (dB)'
