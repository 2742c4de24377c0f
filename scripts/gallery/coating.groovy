// A quarter-wave coating on glass hardly reflects, so nearly all that comes back is from a speck of dust on it.
optics wavelength: 0.55, index: [1.52, 1.23, 1.23, 1], height: [-0.112, -0.112, 0, 0]
printf 'the coating reflects %.5f%n', reflection(-90.degrees).reflectance
obstacle circle(0.4), at: [0, 0.42], boundary: penetrable(index: 1.5)
planeWave angle: -90.degrees
tolerance 1e-6
angles = linspace(0.5, 179.5, 180) * 1.degrees
printf 'the speck sends up the power of a strip %.3f um wide%n', sum(abs(farField(angles))**2) * 1.degrees
plot 'coating.png', farField, polar: true, log: 'y'
