package org.stratawave.internal.numerics.quadrature

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory
import spock.lang.Specification

class RuleSpec extends Specification {
    static double sum(rule, Closure f) { rule.nodes.toList().indices.sum { rule.weights[it].multiply(f(rule.nodes[it])) } }

    def 'the Gauss rule of order #order has the nodes that Commons Math finds in extended precision'() {
        given:
        def wanted = new GaussIntegratorFactory().legendreHighPrecision(order)
        def rule = GaussRule.of(order)

        expect:
        (0..<order).every { Math.abs(rule.nodes[it] - (1 + wanted.getPoint(it)) / 2) < 2e-16 }
        (0..<order).every { Math.abs(rule.weights[it] - wanted.getWeight(it) / 2) < 5e-16 }

        where:
        order << [2, 5, 16, 24, 41]
    }

    def 'the generalised Gauss rule has the moments of powers, and of powers times a logarithm'() {
        expect:
        rule.nodes().length.times { n ->
            assert (sum(rule) { it**n } - 1d / (n + 1)).abs() < 1e-15
            assert (sum(rule) { Math.log(it).multiply(it**n) } + 1d / (n + 1)**2).abs() < 1e-15
        }

        where:
        rule << [LogRule.GAUSS, LogRule.SHORT_GAUSS]
    }

    def "Alpert's correction completes the trapezoid rule for a logarithm"() {
        given: 'the integral of log(x)·exp(−x) over x > 0 is minus the constant of Euler'
        double h = 0.1
        def f = { Math.log(it * h) * Math.exp(-it * h) * h }

        expect:
        (sum(LogRule.ALPERT, f) + ((LogRule.ALPERT_REPLACES + 1)..500).sum(f) + 0.5772156649015329d).abs() < 1e-14
    }

    def "Gauss's rule of order #order integrates, and its slope weights differentiate"() {
        given:
        def rule = GaussRule.of(order)

        expect:
        (sum(rule) { it**(2 * order - 1) } - 0.5d / order).abs() < 1e-15
        (sum([nodes: rule.nodes, weights: rule.slopeWeights(rule.weights)]) { it**(order - 1) } - 1).abs() < 1e-12

        where:
        order << [6, 17, 32]
    }
}
