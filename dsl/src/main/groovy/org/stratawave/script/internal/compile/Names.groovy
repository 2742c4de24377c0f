package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ClassCodeVisitorSupport
import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.ast.MethodNode
import org.codehaus.groovy.ast.Parameter
import org.codehaus.groovy.ast.expr.BinaryExpression
import org.codehaus.groovy.ast.expr.ClosureExpression
import org.codehaus.groovy.ast.expr.DeclarationExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.MapExpression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.PropertyExpression
import org.codehaus.groovy.ast.expr.TupleExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.ast.stmt.CatchStatement
import org.codehaus.groovy.ast.stmt.ForStatement
import org.codehaus.groovy.control.SourceUnit

/** The names that a script declares, assigns and reads, anywhere in it. */
@CompileStatic
class Names extends ClassCodeVisitorSupport {
    final Set<String> declared = []
    final Set<String> assigned = []
    final Set<String> read = []
    final Set<String> functions = []

    /** Those of its studies. */
    final Set<String> parameters = []

    /** The names that it calls, or reads as its own properties. Any of them may be a variable. */
    final Set<String> members = []

    /** Whether it runs other text, which may make any name. */
    boolean loads

    /** Whether it may add methods to a class or an object. */
    boolean changesClasses

    Names(ClassNode script) {
        script.methods.each { MethodNode method ->
            functions << method.name
            declared.addAll(method.parameters*.name)
        }
        script.visitContents(this)
    }

    static List<VariableExpression> targets(Expression left) {
        List<Expression> all = left instanceof TupleExpression ? left.expressions : [left]
        return all.findAll { it instanceof VariableExpression } as List<VariableExpression>
    }

    @Override
    void visitDeclarationExpression(DeclarationExpression e) {
        declared.addAll(targets(e.leftExpression)*.name)
        e.rightExpression.visit(this)
    }

    @Override
    void visitBinaryExpression(BinaryExpression e) {
        if (e.operation.text == '=' && targets(e.leftExpression)) {
            assigned.addAll(targets(e.leftExpression)*.name)
            e.rightExpression.visit(this)
        } else {
            super.visitBinaryExpression(e)
        }
    }

    @Override
    void visitMethodCallExpression(MethodCallExpression e) {
        members << e.methodAsString
        changesClasses |= e.methodAsString in ['metaClass', 'getMetaClass', 'setMetaClass', 'mixin']
        loads |= e.implicitThis && e.methodAsString in ['load', 'evaluate']
        Expression first = ((TupleExpression) e.arguments).expressions[0]
        if (e.methodAsString == 'study' && first instanceof MapExpression) {
            parameters.addAll(first.mapEntryExpressions*.keyExpression*.text)
        }
        super.visitMethodCallExpression(e)
    }

    @Override
    void visitPropertyExpression(PropertyExpression e) {
        changesClasses |= e.propertyAsString == 'metaClass'
        if (e.objectExpression.text in ['this', 'owner', 'delegate']) {
            members << e.propertyAsString
        }
        super.visitPropertyExpression(e)
    }

    @Override
    void visitVariableExpression(VariableExpression e) { read << e.name }

    @Override
    void visitClosureExpression(ClosureExpression e) {
        declared.addAll((e.parameters ?: Parameter.EMPTY_ARRAY)*.name)
        super.visitClosureExpression(e)
    }

    @Override
    void visitForLoop(ForStatement loop) {
        declared.addAll([loop.valueVariable, loop.indexVariable].findAll()*.name)
        super.visitForLoop(loop)
    }

    @Override
    void visitCatchStatement(CatchStatement statement) {
        declared << statement.variable.name
        super.visitCatchStatement(statement)
    }

    @Override
    protected SourceUnit getSourceUnit() { null }
}
