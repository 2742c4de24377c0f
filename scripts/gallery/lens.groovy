// A dense elliptical lens in graded glass. The beam that it makes bends towards the higher index.
optics wavelength: 0.633, index: [1.45, 1.55], height: [-5, 5], beyond: 'constant'
obstacle ellipse(1, 2.5), boundary: penetrable(index: 2)
source -6, 0
plot 'lens.png', part: 'abs', x: -8..16, y: -5..7, step: 0.04, width: 900
