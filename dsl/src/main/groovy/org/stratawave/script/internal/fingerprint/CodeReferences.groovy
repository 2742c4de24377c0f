package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ClassCodeVisitorSupport
import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.ast.Parameter
import org.codehaus.groovy.ast.expr.ArrayExpression
import org.codehaus.groovy.ast.expr.AttributeExpression
import org.codehaus.groovy.ast.expr.CastExpression
import org.codehaus.groovy.ast.expr.ClassExpression
import org.codehaus.groovy.ast.expr.ClosureExpression
import org.codehaus.groovy.ast.expr.ConstructorCallExpression
import org.codehaus.groovy.ast.expr.DeclarationExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.FieldExpression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.MethodPointerExpression
import org.codehaus.groovy.ast.expr.PropertyExpression
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression
import org.codehaus.groovy.ast.expr.TupleExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.control.SourceUnit
import org.stratawave.script.internal.runtime.Hooks
import org.stratawave.script.internal.session.FileUse

/** What some compiled code refers to, from its syntax tree. */
@CompileStatic
class CodeReferences extends ClassCodeVisitorSupport {
    /** The names by which code gets at the script itself. */
    private static final Set<String> SELF = ['this', 'owner', 'delegate', 'thisObject'].toSet()

    /** The script's methods that reach a member whose name is computed. */
    private static final Set<String> INDIRECT = ['getProperty', 'invokeMethod', 'properties', 'getProperties', 'load'].toSet()

    /** Methods that run or fetch what cannot be followed. */
    private static final Set<String> REACHING =
            'exec execute toURL openStream openConnection getResource getResourceAsStream forName'.tokenize().toSet()

    /** Methods that hand work to other threads, where no case is there to note what is read. */
    private static final Set<String> THREADING =
            'parallel parallelStream start startDaemon submit invokeAll runAsync supplyAsync'.tokenize().toSet()

    /** The members of System that bring in nothing but the time. Those that read settings have become hooks. */
    private static final Set<String> OF_SYSTEM =
            'out err nanoTime currentTimeMillis arraycopy lineSeparator identityHashCode gc exit'.tokenize().toSet()

    private static final Set<String> WRITING = [FileUse.REPLACE, FileUse.APPEND, FileUse.UPDATE]*.name().toSet()

    /** Each may be a variable, function or property of the script. */
    final Set<String> names = new TreeSet<>()

    /** In full. */
    final Set<String> classes = new TreeSet<>()

    /** The classes and static members as imports have resolved them, which the text does not show. */
    final Set<String> resolved = new TreeSet<>()

    /** The methods that it calls, of those that reach what cannot be followed. */
    final Set<String> reaching = new TreeSet<>()

    /** Whether it may use any member of the script. */
    boolean indirect

    boolean readsSettings
    boolean readsFiles
    boolean usesThreads

    @Override
    void visitVariableExpression(VariableExpression e) {
        names << e.name
        indirect |= e.lineNumber > 0 && (e.name in SELF || e.name in INDIRECT)
    }

    @Override
    void visitFieldExpression(FieldExpression e) { names << e.fieldName }

    @Override
    void visitMethodCallExpression(MethodCallExpression e) {
        String name = e.methodAsString
        boolean own = isSelf(e.objectExpression)
        if (own ? name in ['evaluate', 'run'] : name in REACHING) {
            reaching << name
        }
        usesThreads |= name in THREADING
        member(e.objectExpression, e.method, name, e)
        e.arguments.visit(this)
    }

    @Override
    void visitPropertyExpression(PropertyExpression e) { member(e.objectExpression, e.property, e.propertyAsString, e) }

    @Override
    void visitAttributeExpression(AttributeExpression e) { visitPropertyExpression(e) }

    @Override
    void visitMethodPointerExpression(MethodPointerExpression e) { member(e.expression, e.methodName, e.methodName.text, e) }

    private static boolean isSelf(Expression e) { e instanceof VariableExpression && e.name in SELF }

    /** The name is null if it is computed. */
    private void member(Expression receiver, Expression member, String name, Expression place) {
        member.visit(this)
        if (receiver instanceof ClassExpression) {
            staticMember(receiver.type, name, place)
        } else if (!isSelf(receiver)) {
            receiver.visit(this)
        } else if (name == null || name in INDIRECT || name in SELF || name.contains('${')) {
            indirect |= place.lineNumber > 0
        } else {
            names << name
        }
    }

    private void staticMember(ClassNode type, String name, Expression place) {
        if (type.script && name != null) {
            names << name
        } else if (type.name != System.name || !(name in OF_SYSTEM)) {
            use(type, place, '.' + name)
        }
    }

    private void use(ClassNode type, Expression place, String member = '') {
        ClassNode element = type
        while (element.isArray()) {
            element = element.componentType
        }
        classes << element.name
        // What the compiler and the engine put in is not the user's, and a script's own class has no lasting name.
        if (place.lineNumber > 0 && !element.isPrimaryClassNode() && !(element.name ==~ /org\.(stratawave\.script|codehaus)\..*/)) {
            resolved << element.name + member
        }
    }

    @Override
    void visitStaticMethodCallExpression(StaticMethodCallExpression e) {
        if (e.ownerType.name == Hooks.name) {
            hook(e.method, ((TupleExpression) e.arguments).expressions)
        } else {
            staticMember(e.ownerType, e.method, e)
            e.arguments.visit(this)
        }
    }

    private void hook(String name, List<Expression> arguments) {
        readsSettings |= name in ['environment', 'property']
        boolean onFile = name in ['using', 'usingEach', 'naming']
        readsFiles |= onFile && arguments[1].text in [FileUse.READ, FileUse.OPEN, FileUse.LIST, FileUse.WALK]*.name()
        readsFiles |= onFile && arguments[0].text.contains("${Hooks.name}.file(") && !(arguments[1].text in WRITING)
        arguments*.visit(this)
    }

    @Override
    void visitClassExpression(ClassExpression e) { use(e.type, e) }

    @Override
    void visitConstructorCallExpression(ConstructorCallExpression e) {
        use(e.type, e)
        e.arguments.visit(this)
    }

    @Override
    void visitCastExpression(CastExpression e) {
        use(e.type, e)
        super.visitCastExpression(e)
    }

    @Override
    void visitArrayExpression(ArrayExpression e) {
        use(e.type, e)
        super.visitArrayExpression(e)
    }

    /** Groovy makes an object of the declared type from a list or a map. */
    @Override
    void visitDeclarationExpression(DeclarationExpression e) {
        if (!e.multipleAssignmentDeclaration && !e.variableExpression.dynamicTyped) {
            use(e.variableExpression.originType, e)
        }
        super.visitDeclarationExpression(e)
    }

    @Override
    void visitClosureExpression(ClosureExpression e) {
        for (Parameter parameter : e.parameters ?: Parameter.EMPTY_ARRAY) {
            parameter.initialExpression?.visit(this)
        }
        e.code.visit(this)
    }

    @Override
    protected SourceUnit getSourceUnit() { null }
}
