package org.stratawave.example

import org.stratawave.Airy
import org.stratawave.Boundary
import org.stratawave.Grid
import org.stratawave.GridAxis
import org.stratawave.Medium
import org.stratawave.Problem
import org.stratawave.Shape
import org.stratawave.material.AcousticMedium
import org.stratawave.material.Attenuation
import org.stratawave.material.Material
import org.stratawave.value.Complex
import org.stratawave.value.Point
import kotlin.math.cos
import kotlin.math.sqrt

fun trefoil(): Complex {
    val solution = Problem.of(Medium.of(10.0))
        .cavity(Shape.polar { t -> 5 + 1.5 * cos(3 * t) })
        .boundaryData { x, y -> Complex.of(cos(sqrt(10.0) * x) * Airy.ai(-y)) }
        .solve()
    check(solution.warnings.isEmpty() && solution.error < 1e-10)
    val (x, y) = Point(1.0, 0.0) + Point(0.0, 2.0)
    val u = solution.total.at(x, y)
    val (re, im) = (u * 2.0 - u) / Complex.I + 1.0
    return Complex(re, im)
}

fun lossInSea(): DoubleArray {
    val sand = Material.fluid(1700.0).density(1.8).attenuation(Attenuation.perWavelength(0.5))
    val sea = AcousticMedium.uniform(1500.0).seabed(-100.0, sand).at(50.0).surface(Boundary.soft())
    val window = Grid.of(GridAxis.between(1.0, 1000.0).count(200), GridAxis.between(-100.0, -1.0).step(1.0))
    return Problem.of(sea).pointSource(0.0, -30.0, 0.0).tolerance(1e-4).solve().transmissionLoss(window)
}

fun main() = println("${trefoil()}, and at least ${lossInSea().min()} dB")
