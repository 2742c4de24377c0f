package org.stratawave.script

import java.nio.file.Path

/** Holds a scene's answers to what must be true of any: a change of unit, a reflection, reciprocity, images and the flux. */
class FeatureChecks {
    /** A field at a receiver may miss by so many times the tolerance, which is relative to the wave on the boundaries. */
    static final double ALLOWED = 10

    /** An answer that is smaller is held to this size, as a field that should be zero is. */
    static final double WEAK = 1e-3

    /** A mean over range has no more digits than this. */
    static final double OF_MEAN = 1e-5

    /** What gives a scene a wall or a layer other than its surface, or a wave that has no image. */
    static final List<String> WITHOUT_IMAGES = FeatureScene.MEDIA - ['surface', 'loss'] + FeatureScene.WAVES - ['source', 'pointSource']

    /** It is null unless the scene itself was refused. */
    String refusal

    /** By check, how many times the tolerance it missed by. */
    final Map<String, Double> misses = [:]
    final List<String> warnings = []

    private final Map given
    private final Path folder

    /** Given the properties of a scene. */
    FeatureChecks(Map given, Path folder) {
        this.given = given
        this.folder = folder
        Map plain = [:]
        try {
            plain = answers([:])
        } catch (ScenarioException refused) {
            refusal = refused.message.readLines()[0]
        }
        if (!refusal) {
            compare(plain)
        }
    }

    private void compare(Map plain) {
        FeatureScene scene = new FeatureScene(given)
        plain.findAll { it.key != 'first' }.with { own ->
            Map changed = answers(changed: true)
            own.each { name, values -> note("${name} in other units", values, changed[name]) }
        }
        boolean ofOneSource = scene.features.intersect(FeatureScene.WAVES).toList() in [['source'], ['pointSource']]
        if (scene.has('field') && ofOneSource) {

            note('reciprocity', [plain.first, plain.field[1]], [answers(exchanged: true).first, plain.field[1]])
            if (scene.has('surface') && !scene.has(*WITHOUT_IMAGES)) {
                note('images', [plain.first, plain.field[1]], [answers(imaged: true).first, plain.field[1]])
            }
        }
        if (scene.has('flux') && !scene.has('loss', 'boundaryData') && !scene.script.contains('impedance')) {
            note('flux', plain.flux, [0, plain.flux[1]])
        }
    }

    private Map answers(Map change) {
        ScenarioResult result = Scenario.ofText(new FeatureScene(given + change).script).folder(folder).threads(1).run()
        warnings.addAll(result.warnings)
        result.variables.out
    }

    /** A value may be NaN, as in a body, if the other is. */
    private void note(CharSequence check, List found, List expected) {
        double tolerance = Math.max(new FeatureScene(given).tolerance, check.startsWith('mean') ? OF_MEAN : 0)
        List<Double> sizes = found*.abs().findAll { !Double.isNaN(it) }
        List<Double> gaps = [found, expected].transpose().collect { a, b -> [a, b].every { Double.isNaN(it.abs()) } ? 0d : (a - b).abs() }
        misses[check.toString()] = found.size() != expected.size() || gaps.any { Double.isNaN(it) }
                ? Double.POSITIVE_INFINITY
                : gaps.any() ? gaps.max() / [*sizes, WEAK].max() / tolerance : 0d
    }

    Map<String, Double> getFailures() { misses.findAll { it.value > ALLOWED } }
}
