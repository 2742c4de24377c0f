// Figure 4: the contour in each regime. Panels b and d close in on the merging saddles.
[a: [20, 0.1, 0.2], b: [1000, 1999, 0], c: [10, 1, -11], d: [1000, 2000.2, 0], e: [1, 1, -5], f: [-10, 0.1, 0.2]].each { panel, given ->
    def (E, x, y) = given
    energy E
    def rule = contourRule(x, y, 0, 0)
    def middle = rule.saddles*.re.average()
    def zoom = E == 1000 ? [x: (middle - 0.15)..(middle + 0.15), y: -0.1..0.1] : [:]
    plot zoom + [title: "E = ${E}, target (${x}, ${y}): ${rule.nodes.size()} nodes", width: 600], "contours-${panel}.png", rule
}
