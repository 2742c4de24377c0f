package org.stratawave.script

import java.nio.file.Files
import org.stratawave.script.internal.syntax.Manual
import org.stratawave.script.internal.syntax.Words
import org.stratawave.script.internal.words.Vocabulary

class ManualSpec extends ScriptSpecification {
    static final List<File> PAGES = new File('../docs').listFiles().findAll { it.name.endsWith('.md') }.sort() + new File('../README.md')

    static List<List<String>> examples() {
        PAGES.collectMany { page -> page.getText('UTF-8').findAll(~/(?s)```groovy\n(.*?)```/) { all, code -> [page.name, code] } }
    }

    def setup() {
        Files.createDirectory(folder.resolve('paper'))
        ['wing.dat', 'paper/trefoil.groovy'].each { file(it).bytes = new File('../scripts', it).bytes }
    }

    def 'example #iterationIndex, in #page, runs with no warning'() {
        expect:
        run(code).subMap('status', 'err') == [status: 0, err: '']

        where:
        [page, code] << examples()
    }

    def 'every word and option is in the manual'() {
        given:
        def types = (0..4).inject([Vocabulary]) { all, k -> all + all.last().superclass }.findAll { it != Script }
        def methods = types*.declaredMethods.flatten().findAll { !it.synthetic && it.modifiers == 1 }*.name
        def words = methods.collect { it.startsWith('get') ? (it.length() > 4 ? it.drop(3).uncapitalize() : it.drop(3)) : it }
        def text = PAGES*.getText('UTF-8').join()

        expect:
        words.toSet() - Manual.words() == ['print', 'println', 'printf'].toSet()
        Words.OPTIONS.values().flatten().findAll { !text.contains(it + ':') } == []
    }

    def 'every link leads somewhere'() {
        expect:
        PAGES.collectMany { page ->
            page.getText('UTF-8').findAll(~/\]\(([^)#:]+)[)#]/) { all, target -> new File(page.parentFile, target) }
        }.findAll { !it.exists() } == []
    }

    def 'the example #script.name passes its check'() {
        expect:
        command(['check', script.absolutePath]).subMap('status', 'err') == [status: 0, err: '']

        where:
        script << ['', 'paper', 'gallery'].collectMany { new File('../scripts', it).listFiles().toList() }
                .findAll { it.name.endsWith('.groovy') && !(it.name in ['cost.groovy', 'contour-convergence.groovy']) }
    }
}
