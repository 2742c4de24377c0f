// The journals beside this were written in format 2. Later versions must resume them without running a case.
acoustics frequency: 40, speed: [340, 341.5, 342], height: [0, 1, 3], absorption: air(humidity: 50)
ground porous(resistivity: 2e5)
ground hard, x: -3..-2
terrain([2, 0], [3, 0.5], [4, 0])
obstacle screen([0, 0], [0, 1]), boundary: hard
source -4, 0.5
tolerance 1e-3
study('placed.csv', x: [6]) { record loss: transmissionLoss(x, 1.5) }

reset
acoustics frequency: 40, speed: 343
ground hard
pointSource 0, 1, 0
bands('bands.csv', thirds: 100..125, at: [[20, 1.5, 2]])
bands('octaves.csv', octaves: 125, at: [[20, 1.5, 2]])
