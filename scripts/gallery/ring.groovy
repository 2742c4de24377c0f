// A ring beside a slab guide. At a resonance the ring takes light from the guide, and radiates it.
def scene(wavelength) {
    reset
    optics wavelength: wavelength, index: [1.44, 2.8, 2.8, 1.44], height: [-0.12, -0.12, 0.12, 0.12]
    obstacle circle(1.5), at: [0, 1.82], boundary: penetrable(index: 2.8)
    obstacle circle(1.25), at: [0, 1.82], boundary: penetrable(index: 1.44)
    guidedWave 1
    tolerance 1e-5
}

scene(1.55)
peak = resonances(1.5..1.6).first()
println peak
centre = real(peak.value)

scene(centre)
plot 'ring.png', x: -4..4, y: -1..4, width: 900

powers = study('ring.csv', wavelength: linspace(centre * (1 - 4/peak.Q), centre * (1 + 4/peak.Q), 61)) {
    scene(wavelength)
    record transmitted: modePowers[0].transmitted, reflected: modePowers[0].reflected
}
plot 'ring-power.png', powers, xlabel: 'wavelength (µm)'
