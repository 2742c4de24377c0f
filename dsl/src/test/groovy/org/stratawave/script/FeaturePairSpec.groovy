package org.stratawave.script

import java.nio.file.Files
import spock.lang.Tag

/** Every medium, body, wave and answer against every other. `-Dscenes=1000` tries more random scenes. */
class FeaturePairSpec extends ScriptSpecification {
    /** How an error names a feature, where that is not by its word. */
    static final Map<String, String> CALLED = [
            gradient: 'gradient|linear medium', loss: 'loss|absorbed', ranges: 'ranges?\\b', H: 'polarisation H|acoustics',
            solid: 'solid|ground', ice: 'ice|solids|surface', step: 'ends differ|terrain|slope', terrain: 'terrain|slope',
            altimetry: 'altimetry|slope', bathymetry: 'bathymetry|slope', body: 'endless|bodies', revolved: 'revolved|bodies',
            pointSource: 'point source', planeWave: 'plane ?[wW]ave', boundaryData: 'boundary ?[dD]ata', farField: 'far field',
            crossSection: 'cross-section', targetStrength: 'target strength', modePowers: 'powers? (of|in)',
            transmissionLoss: 'transmission loss', incoherent: 'sum over modes']

    FeatureChecks check(Map scene) { new FeatureChecks(scene, Files.createTempDirectory(folder, 'scene')) }

    def 'the table names only features'() {
        expect:
        FeatureScene.ALL.containsAll(FeatureTable.REFUSED.flatten())
    }

    @Tag('sweep')
    def 'every listed pair is refused by name'() {
        expect:
        FeatureTable.PAIRS.findAll { FeatureTable.conflicts(it) }
                .collectEntries { [it, check(features: FeatureScene.completed(it)).refusal] }
                .findAll { pair, refusal -> !FeatureTable.conflicts(pair).flatten().any { refusal =~ (CALLED[it] ?: it) } } == [:]
    }

    /** What went wrong in one half of the pairs. A scene that is refused or warned of for a third feature is tried again with two. */
    Map cover(int half) {
        List<List<String>> untried = FeatureTable.PAIRS
                .findAll { !FeatureTable.conflicts(it) && FeatureScene.ALL.indexOf(it[0]) % 2 == half }
        Map faults = [:]
        while (untried) {
            // The dearest come last, when there is little left to add to them.
            List<String> pair = untried.min { it.intersect(FeatureTable.DEAR).size() }
            Set<String> features = null
            FeatureChecks found = [FeatureTable.widened(pair, untried), pair].unique().findResult { tried ->
                features = FeatureScene.completed(tried)
                check(features: features).with { (refusal || warnings) && tried != pair ? null : it }
            }
            faults[features] = found.refusal ?: found.failures ?: found.warnings
            untried.removeAll { features.containsAll(it) }
        }
        faults.findAll { it.value }
    }

    @Tag('sweep')
    def 'every other pair works'() {
        expect:
        [0, 1].parallelStream().map(this::cover).toList().sum() == [:]
    }

    def 'random scene #seed is right, or says that it may not be'() {
        when:
        def found = check(FeatureTable.randomScene(seed))

        then:
        found.refusal || found.warnings || (found.misses && !found.failures)

        where:
        seed << (1..System.getProperty('scenes', '3').toInteger())
    }
}
