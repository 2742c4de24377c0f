package org.stratawave.script

/** Spoils sound files at random, to see that a reader of a file called f never crashes. */
class FileFuzzer {
    /** The different outcomes: 'read', 'refused' for an error that names the file, or whatever else happened. */
    static Set<String> outcomes(List<String> sound, List<String> pieces, int trials, Closure<List> reader) {
        def random = new Random(5)
        (1..trials).collect {
            def text = new StringBuilder(sound[random.nextInt(sound.size())])
            (1 + random.nextInt(3)).times {
                int at = random.nextInt(text.length())
                text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.size())])
            }
            try {
                return reader(text.toString()) ? 'read' : 'empty'
            } catch (IllegalArgumentException refusal) {
                return refusal.message ==~ /(?s)f[,: ].*/ ? 'refused' : refusal.message
            }
        }.toSet()
    }
}
