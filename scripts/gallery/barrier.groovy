// A thin barrier between an asphalt road and a lawn. Downwind the sound bends back over it; upwind it bends away.
for (side in [downwind: 1, upwind: -1]) {
    reset
    acoustics frequency: 400, speed: [343, 343 + 12*side.value], height: [0, 30], beyond: 'constant'
    ground porous(resistivity: 2e5, model: 'miki')
    ground hard, x: -12..-2
    obstacle screen([0, 0], [0, 3]), boundary: hard
    source -7, 0.5
    tolerance 1e-6
    plot "barrier-${side.key}.png", part: 'loss', x: -15..165, y: -2..32, step: 0.17, range: 5..60, title: "${side.key}, 400 Hz", width: 900
    printf '%s, the barrier takes off %.1f dB at 150 m%n', side.key, insertionLoss(150, 1.5)
}
