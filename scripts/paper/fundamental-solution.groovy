// Figure 2: the fundamental solution at E = 5, for sources above, near and below the turning line.
[a: 10, b: 0, c: -10].each { panel, height ->
    reset
    energy 5
    source 0, height
    plot "fundamental-${panel}.png", x: -30..30, y: -15..35, rays: panel == 'b', range: panel == 'c' ? -3e-5..3e-5 : -0.08..0.08,
            title: "source at (0, ${height})", width: 600
}
