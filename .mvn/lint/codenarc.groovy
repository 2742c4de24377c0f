ruleset {
    ruleset('rulesets/basic.xml')
    ruleset('rulesets/braces.xml')
    ruleset('rulesets/exceptions.xml')
    ruleset('rulesets/imports.xml') {
        MisorderedStaticImports(comesBefore: true)
    }
    ruleset('rulesets/unused.xml')
    ClassName
    PackageNameMatchesFilePath(groupId: 'org.stratawave')
    ClassNameSameAsFilename
    LineLength(length: 140)
    NoTabCharacter
    UnnecessarySemicolon
    UnnecessaryPublicModifier

    // Source is typed and statically compiled; specifications need not be.
    CompileStatic(doNotApplyToFilesMatching: '.*/src/test/.*')
    NoDef(doNotApplyToFilesMatching: '.*/src/test/.*')
    MethodParameterTypeRequired(doNotApplyToFilesMatching: '.*/src/test/.*')
    MethodReturnTypeRequired(doNotApplyToFilesMatching: '.*/src/test/.*')
    FieldTypeRequired(doNotApplyToFilesMatching: '.*/src/test/.*')
}
