package org.stratawave.script

import java.lang.reflect.Modifier
import java.nio.file.Files
import java.nio.file.Path
import org.stratawave.script.internal.cli.Manual
import org.stratawave.script.internal.syntax.Word
import org.stratawave.script.internal.syntax.Words
import org.stratawave.script.internal.words.Subjects
import org.stratawave.script.internal.words.Vocabulary
import spock.lang.Tag

class ManualSpec extends ScriptSpecification {
    static final List<File> PAGES = filesIn('../docs', '.md') + new File('../README.md')

    static List<File> filesIn(String folder, String ending) {
        Files.walk(Path.of(folder)).withCloseable { it.toList() }*.toFile().findAll { it.name.endsWith(ending) }.sort()
    }

    static List<List<String>> examples(String language) {
        PAGES.collectMany { page -> page.getText('UTF-8').findAll(~/(?s)```${language}\n(.*?)```/) { all, code -> [page.name, code] } }
    }

    def setup() {
        Files.createDirectory(folder.resolve('paper'))
        ['wing.dat', 'bay.env', 'section.csv', 'cast.csv', 'gold.csv', 'paper/trefoil.groovy']
                .each { file(it).bytes = new File('../scripts', it).bytes }
    }

    @Tag('sweep')
    def 'example #iterationIndex, in #page, runs with no warning'() {
        expect:
        run(code).subMap('status', 'err') == [status: 0, err: '']

        where:
        [page, code] << examples('groovy')
    }

    @Tag('sweep')
    def 'the Java example #iterationIndex, in #page, is a whole program'() {
        given:
        file('Example.java').setText(code, 'UTF-8')
        def process = new ProcessBuilder(
                Path.of(System.getProperty('java.home'), 'bin', 'java').toString(), '-cp', System.getProperty('java.class.path'),
                'Example.java').directory(folder.toFile()).redirectErrorStream(true).start()

        expect:
        process.text =~ /\d\.\d{6}/
        process.waitFor() == 0

        where:
        [page, code] << examples('java')
    }

    static Set<String> wordsOf(List<Class> types, boolean statics) {
        def methods = types*.declaredMethods.flatten()
                .findAll { !it.synthetic && Modifier.isPublic(it.modifiers) && Modifier.isStatic(it.modifiers) == statics }*.name
        methods.collect { it.startsWith('get') ? (it.length() > 4 ? it.drop(3).uncapitalize() : it.drop(3)) : it }.toSet() -
                ['methodMissing', 'propertyMissing', 'metaClass', 'setMetaClass']
    }

    def 'the listed words are those that a script has, and it inherits only the reserved ones'() {
        given:
        def inherited = [Vocabulary]
        while (inherited.last().superclass != Script) {
            inherited << inherited.last().superclass
        }
        def listed = Words.names().findAll { !Words.hasRole(it, Word.WordRole.PROMPT) }

        expect:
        wordsOf(inherited, false) == listed.findAll { !Words.isUnreserved(it) }
        wordsOf(Subjects.ALL, true) - wordsOf(inherited, false) == listed.findAll { Words.isUnreserved(it) }
        Subjects.ALL.collectMany { wordsOf([it], true) }.countBy { it }.findAll { it.value > 1 } == [:]
    }

    def 'the manual has every listed word, with its usage and options, and no other'() {
        given:
        def text = PAGES*.getText('UTF-8').join()
        def words = Words.names().collect { Words.find(it) }

        expect:
        Manual.words() == Words.names()
        words*.usage().findAll { !text.contains(it) } == []
        words*.options().flatten().findAll { !text.contains(it + ':') } == []
    }

    static List<String> headings(File page) { page.getText('UTF-8').findAll(~/(?m)^#+ (.*)/) { all, heading -> heading } }

    static List<String> anchors(File page) { headings(page)*.toLowerCase(Locale.ROOT)*.replaceAll(/[^\p{L}\d -]/, '')*.replace(' ', '-') }

    def 'every link leads somewhere'() {
        expect:
        PAGES.collectMany { page ->
            page.getText('UTF-8').findAll(~/\]\(([^)#:]*)#?([^):]*)\)/) { all, path, anchor ->
                File target = path ? new File(page.parentFile, path) : page
                target.exists() && (!anchor || anchor in anchors(target)) ? null : "${page.name}: ${all}"
            }
        }.grep() == []
    }

    def 'every page and section that the source names is there'() {
        expect:
        ['../core/src/main', 'src/main'].collectMany { filesIn(it, '.java') + filesIn(it, '.groovy') }.collectMany { source ->
            source.getText('UTF-8').replaceAll(/\s+\* /, ' ').findAll(~/(?:"([^"]+)" in )?(docs\/[\w\/]+\.md)/) { all, heading, path ->
                File page = new File('..', path)
                page.exists() && (!heading || heading in headings(page)) ? null : "${source.name}: ${all}"
            }
        }.grep() == []
    }

    def 'the examples use every word that a script does not inherit, but for two that only override a choice'() {
        given:
        String code = filesIn('../scripts', '.groovy')*.getText('UTF-8').join().replaceAll('//.*', '')

        expect:
        Words.names().findAll { Words.isUnreserved(it) && !(code =~ /\b${it}\b/) }.sort() == ['compressed', 'dense']
    }

    def 'the example #script.name passes its check'() {
        expect:
        command(['check', script.absolutePath]).subMap('status', 'err') == [status: 0, err: '']

        where:
        script << ['', 'paper', 'gallery'].collectMany { new File('../scripts', it).listFiles().toList() }
                .findAll { it.name.endsWith('.groovy') && !(it.name in ['cost.groovy', 'contour-convergence.groovy']) }
    }
}
