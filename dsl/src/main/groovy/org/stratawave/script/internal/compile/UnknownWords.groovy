package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ASTNode
import org.codehaus.groovy.ast.ClassCodeVisitorSupport
import org.codehaus.groovy.ast.expr.ClosureExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.MapExpression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.TupleExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.control.SourceUnit
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.syntax.Rewritten
import org.stratawave.script.internal.syntax.Words
import org.stratawave.script.internal.words.Vocabulary

/** Finds words that nothing defines, also in lines that a check never runs. It passes over what it cannot be sure of. */
@CompileStatic
class UnknownWords extends ClassCodeVisitorSupport {
    /** Closures given to these look names up in another object first. */
    private static final List<String> DELEGATING = ['with', 'tap', 'identity']

    private final Rewritten text
    private final Set<String> known

    UnknownWords(Rewritten text, Names names, Set<String> others) {
        this.text = text
        MetaClass base = InvokerHelper.getMetaClass(Vocabulary)
        known = names.declared + names.assigned + names.functions + others + Words.names()
        known.addAll(base.methods*.name + base.metaMethods*.name)
        known.addAll(['this', 'super', 'it', 'binding', 'owner', 'delegate'])
    }

    private void check(ASTNode node, String word) {
        // A class or a package has a capital or a familiar root.
        if (word != null && !(word in known) && !(word ==~ /\p{Lu}.*|java|javax|groovy|org|com/)) {
            throw text.error(node.lineNumber, node.columnNumber, Words.unknown(word, known))
        }
    }

    @Override
    void visitVariableExpression(VariableExpression e) { check(e, e.name) }

    @Override
    void visitMethodCallExpression(MethodCallExpression e) {
        List<Expression> arguments = ((TupleExpression) e.arguments).expressions
        if (e.implicitThis) {
            check(e.method, e.methodAsString)
        }
        boolean unsure = e.methodAsString in DELEGATING || e.methodAsString == 'study'
        if (e.methodAsString == 'study' && arguments[0] instanceof MapExpression) {
            List<String> keys = ((MapExpression) arguments[0]).mapEntryExpressions*.keyExpression*.text
            known.addAll(keys)
            unsure = 'cases' in keys
        }
        e.objectExpression.visit(this)
        arguments.findAll { !(it instanceof ClosureExpression && unsure) }*.visit(this)
    }

    @Override
    protected SourceUnit getSourceUnit() { null }
}
