package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ASTNode
import org.codehaus.groovy.ast.AnnotatedNode
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer
import org.codehaus.groovy.ast.ClassHelper
import org.codehaus.groovy.ast.Parameter
import org.codehaus.groovy.ast.expr.ArgumentListExpression
import org.codehaus.groovy.ast.expr.ClosureExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression
import org.codehaus.groovy.control.SourceUnit

/** Replaces some expressions of a syntax tree, also inside closures, and keeps their places in the source. */
@CompileStatic
abstract class Transform extends ClassCodeExpressionTransformer {
    /** The replacement, with its own parts transformed; or null to leave it and go on inside. */
    protected abstract Expression replace(Expression expression)

    @Override
    Expression transform(Expression expression) {
        if (expression == null) {
            return null
        }
        Expression replacement = replace(expression)
        if (replacement != null) {
            return at(expression, replacement)
        }
        if (expression instanceof ClosureExpression) {
            enter(expression)
            return expression
        }
        return expression.transformExpression(this)
    }

    protected void enter(ClosureExpression closure) {
        for (Parameter parameter : closure.parameters ?: Parameter.EMPTY_ARRAY) {
            if (parameter.hasInitialExpression()) {
                parameter.initialExpression = transform(parameter.initialExpression)
            }
        }
        closure.code.visit(this)
    }

    /** What is assigned to stays what it is; only its parts change. */
    protected Expression target(Expression expression) { expression.transformExpression(this) }

    @Override
    @SuppressWarnings('EmptyMethodInAbstractClass') // An annotation's values must stay constants.
    void visitAnnotations(AnnotatedNode node) {
    }

    @Override
    protected SourceUnit getSourceUnit() { null }

    static Expression call(Class owner, String method, Expression... arguments) {
        return new StaticMethodCallExpression(ClassHelper.make(owner), method, new ArgumentListExpression(arguments))
    }

    static <T extends ASTNode> T at(ASTNode place, T node) {
        node.sourcePosition = place
        return node
    }
}
