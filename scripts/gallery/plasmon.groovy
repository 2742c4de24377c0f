// A gold wire 80 nm across, 5 nm above glass. Only light with its magnetic field along the wire drives the plasmon.
gold = material('../gold.csv')
spectrum = study('plasmon.csv', wavelength: linspace(400, 750, 141), polarisation: ['E', 'H']) {
    optics wavelength: wavelength, unit: 'nm', index: [1.5, 1.33], height: [0, 0], polarisation: polarisation
    obstacle circle(40), at: [0, 45], boundary: penetrable(index: gold)
    planeWave angle: -90.degrees
    tolerance 1e-6
    record scattering: crossSection.scattering, absorption: crossSection.absorption
}
plot 'plasmon.png', spectrum, xlabel: 'wavelength (nm)', title: 'cross-sections of a gold wire on glass, in water (nm)'
