// Release 0.1 wrote the journal beside this. Its study depends on a value that it had solved for.
energy 5; obstacle circle(0.1); source -3, 0; tolerance 1e-6
plain = abs(total(2, 1))
study('computed.csv', radius: [0.5, 0.7]) {
    obstacle circle(radius), at: [0, 3]
    record gain: abs(total(2, 1)) / plain
}
