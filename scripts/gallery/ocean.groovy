// A hard cylinder in the deep ocean, where the speed of sound rises with depth, so that sound bends upwards.
acoustics frequency: 25, speed: [1490, 1560], depth: [1000, 5000]
obstacle circle(150), at: [1500, -3000], boundary: hard
source 0, -3000
plot 'ocean.png', part: 'loss', x: -500..9000, y: -4500..-1000, step: 10, range: 20..55, width: 900
printf 'transmission loss 6 km away, in the shadow: %.1f dB%n', transmissionLoss(6000, -3000)
