// A Gaussian beam off the axis of a graded-index lens swings about that axis, with a period of 2π/0.05 µm.
optics wavelength: 1, index: { y -> 1.6 * sqrt(1 - (0.05*y)**2) }, height: -10..10
beam at: [0, 4], angle: 0, waist: 3.5
tolerance 1e-4
plot 'graded-lens.png', part: 'abs', x: 0..130, y: -11..11, step: 0.15, stretch: 2, width: 900
