package org.stratawave.script

/** The manual's table of features that do not combine, and scenes that try all the other pairs. */
class FeatureTable {
    /** Where the manual's term is not the name that FeatureScene has. */
    static final Map<String, String> NAMES = [
            "polarisation: 'H'": 'H', 'endless gradient': 'gradient', 'several ranges': 'ranges', 'solid seabed': 'solid',
            'unequal ends': 'step', 'endless body': 'body', 'graded body': 'graded', 'revolved body': 'revolved', total: 'field',
            'coherent: false': 'incoherent']

    /** Each of these takes many solves or a large one, at least beside another, so few are put in one scene. */
    static final List<String> DEAR = 'gradient ranges step bathymetry graded pointSource pulse resonances modes'.tokenize()

    static final Set<Set<String>> REFUSED = new File('../docs/reference/limits.md').getText('UTF-8')
            .find(/(?s)It cannot be combined with \|\n.*?\n(.*?)\n\n/) { all, rows -> rows }
            .readLines()*.replace('`', '')*.split(/\|/).collectMany { cells ->
                cells[3].split(',').collect { other -> [cells[1], other]*.trim().collect { NAMES[it] ?: it }.toSet() }
            }.toSet()

    /** Two answers do not meet, and modes and resonances use no wave. */
    static final List<List<String>> PAIRS = [FeatureScene.ALL, FeatureScene.ALL].combinations()*.reverse().findAll { a, b ->
        FeatureScene.ALL.indexOf(a) < FeatureScene.ALL.indexOf(b) && !(a in FeatureScene.ANSWERS) &&
                !(a in FeatureScene.WAVES && b in ['modes', 'resonances'])
    }

    /** The listed pairs among some features and what they need. */
    static Set<Set<String>> conflicts(Collection<String> features) {
        Set<String> all = FeatureScene.completed(features)
        REFUSED.findAll { all.containsAll(it) }
    }

    /** A pair with the features that bring in the most of some other pairs, while the scene stays small. */
    static List<String> widened(List<String> pair, Collection<List<String>> untried) {
        List<String> chosen = pair
        for (int room = 2; room > 0;) {
            Map<String, Integer> gains = (FeatureScene.ALL - chosen - DEAR - FeatureScene.ANSWERS)
                    .collectEntries { [it, gain(chosen, it, untried)] }
            def best = gains.max { it.value }
            room = best.value > 0 ? room - 1 : 0
            chosen += best.value > 0 ? [best.key] : []
        }
        chosen + (FeatureScene.ANSWERS - chosen - DEAR).findAll { answer ->
            (FeatureScene.completed(chosen + answer) - FeatureScene.completed(chosen)).every { it == answer } &&
                    gain(chosen, answer, untried) > 0
        }
    }

    private static int gain(List<String> chosen, String added, Collection<List<String>> untried) {
        int count = untried.count { added in it && (it - added)[0] in chosen }
        count > 0 && !conflicts(chosen + added) ? count : 0
    }

    /** Some features that the table allows, with at most one that is dear. */
    static Set<String> someFeatures(Random random) {
        def some = { List<String> kind, int most -> kind.shuffled(random).take(1 + random.nextInt(most)) }
        List<String> chosen = []
        List<String> parts = some(FeatureScene.MEDIA, 4) + some(FeatureScene.BODIES, 3) + some(FeatureScene.WAVES + ['source'] * 3, 1)
        List<String> answers = some(FeatureScene.ANSWERS - ['pulse', 'resonances', 'modes'] + 'flux', 4)
        for (String next : (parts.shuffled(random) + 'field' + answers).unique()) {
            chosen += conflicts(chosen + next) || (chosen + next).count { it in DEAR } > 1 ? [] : [next]
        }
        FeatureScene.completed(chosen)
    }

    static Map randomScene(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong())
        [features: someFeatures(random), seed: random.nextLong(), tolerance: [1e-3, 1e-3, 1e-4, 1e-6, 1e-9][random.nextInt(5)]]
    }
}
