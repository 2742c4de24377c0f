package org.stratawave.script

import com.tngtech.archunit.core.domain.JavaModifier
import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.core.importer.ImportOption
import spock.lang.Shared
import spock.lang.Specification

class ArchitectureSpec extends Specification {
    /** Each package may use only those before it, but the public one implements the interfaces of the next. */
    static final List<String> FLOW = (
            ['value'] +
            '''description run numerics.special numerics.quadrature numerics.algebra numerics.compression geometry.curve geometry.fit
            dispersion material kernel kernel.spectral kernel.sum kernel.free kernel.depth kernel.poles kernel.local kernel.table
            kernel.stratified kernel.selection kernel.ring rays scene topology mesh volume formulation operator incident field estimate
            solve synthesis revolved pulse modes.guided modes.cavity modes.open'''
                    .tokenize().collect { "internal.${it}" } +
            ['', 'internal.access', 'internal.ocean', 'internal.constitutive', 'material'] +
            '''syntax argument file columns dataset outline table picture setup session output plot export journal study bands pulse
            arithmetic runtime fingerprint cases words compile engine cli'''.tokenize().collect { "script.internal.${it}" } + ['script'])
            .collect { "org.stratawave.${it}".replaceAll(/\.$/, '') }

    /** Of the core's internals the language may use only descriptions, materials and CoreAccess, and none of the solver. */
    static final String CLOSED = /org\.stratawave\.internal\.(?!description|access|ocean|constitutive).*/

    @Shared
    def classes = new ClassFileImporter().withImportOption(new ImportOption.DoNotIncludeTests()).importPackages('org.stratawave')

    def 'packages depend one way, and the language uses none of the insides of the solver'() {
        expect:
        classes*.packageName.toSet() == FLOW.toSet()
        classes.collectMany { it.directDependenciesFromSelf }.findAll { use ->
            def (from, to) = [use.originClass.packageName, use.targetClass.packageName]
            boolean ofAccess = from == 'org.stratawave' && to.endsWith('.access')
            (FLOW.indexOf(to) > FLOW.indexOf(from) && !ofAccess) || (from.contains('.script') && to ==~ CLOSED)
        }*.description == []
    }

    def 'only these types are public, and none shows an internal one'() {
        given:
        def offered = classes.findAll { type ->
            !type.packageName.contains('internal') && [type, type.enclosingClass.orElse(type)].every { JavaModifier.PUBLIC in it.modifiers }
        }

        expect:
        offered*.simpleName.sort() == '''
            Absorption AcousticMedium Airy Atmosphere Attenuation Band BandAnalysis BandLevels Body Boundary Complex ContourRule
            CrossSections CurveValue Environment Execution Field FieldGrid Gradient Grid GridAxis GuidedMode Kind LayerOperator
            Layers Losses Material MatrixKind Medium Method Mode ModePower OpticalMedium Phi Point Porous Problem Profile
            PulseAnalysis QuantumMedium Rays Reflection RefractiveIndex Region Resonance ResonanceAnalysis Resonances Scenario
            ScenarioException ScenarioResult Seawater Shape Signal Solution Solver SourceArray SpatialGradient Spectrum Stretch
            Traces Wave WindProfile'''.tokenize()
        offered*.reflect().collectMany { [it.methods, it.constructors, it.fields].flatten()*.toGenericString() }.grep(~/.*internal.*/) == []
    }

    def 'no two classes share a name'() {
        expect:
        classes.findAll { it.simpleName ==~ /[A-Z]\w*/ && !it.anonymousClass }.groupBy { it.simpleName }.values()
                .findAll { it.size() > 1 }*.name == []
    }

    def 'only the command line prints or exits'() {
        expect:
        classes.findAll { !it.packageName.endsWith('.cli') }.collectMany { it.accessesFromSelf }
                .findAll { it.targetOwner.name == 'java.lang.System' && it.name in ['out', 'err', 'exit'] }*.description == []
    }
}
