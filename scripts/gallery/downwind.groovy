// After the outdoor benchmark of Attenborough and others (1995): a point source 5 m above absorbing ground, in air whose
// sound speed rises by 0.1 m/s a metre. The sound bends down, and comes back to the ground again and again.
acoustics frequency: 100, speed: { y -> 343 + 0.1*y }, height: 0..300
ground impedance(Z: 12.81 + 11.62*I)
pointSource 0, 5, 0
ranges = [100, 200, 500, 1000]
losses = transmissionLoss(ranges, 1, 0)
[ranges, losses].transpose().each { range, loss -> printf '%4d m: %.2f dB%n', range, loss }
plot 'downwind.png', part: 'loss', x: 0..1000, y: 0..300, step: 1, range: 30..75, title: 'downwind, 100 Hz', width: 900
plot 'downwind-loss.png', part: 'loss', from: [10, 1], to: [3000, 1], title: 'downwind, 100 Hz, 1 m above the ground'
