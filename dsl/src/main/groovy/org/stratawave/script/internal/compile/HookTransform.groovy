package org.stratawave.script.internal.compile

import static org.codehaus.groovy.ast.tools.GeneralUtils.block
import static org.codehaus.groovy.ast.tools.GeneralUtils.stmt

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.MethodNode
import org.codehaus.groovy.ast.expr.ClosureExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.PropertyExpression
import org.codehaus.groovy.ast.expr.TupleExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.ast.stmt.BlockStatement
import org.codehaus.groovy.ast.stmt.CatchStatement
import org.codehaus.groovy.ast.stmt.DoWhileStatement
import org.codehaus.groovy.ast.stmt.ForStatement
import org.codehaus.groovy.ast.stmt.Statement
import org.codehaus.groovy.ast.stmt.WhileStatement
import org.stratawave.script.internal.runtime.Hooks

/** Puts in the calls to {@link Hooks}: in every loop and closure, and where the machine's settings are read. */
@CompileStatic
class HookTransform extends Transform {
    private static final List<String> SYSTEM = ['System', 'java.lang.System']
    private static final Map<String, String> SETTINGS = [getenv: 'environment', getProperty: 'property']

    private final Set<String> own

    /** Given the names that the script has made its own. */
    HookTransform(Set<String> own) {
        this.own = own
    }

    @Override
    protected Expression replace(Expression e) {
        if (e instanceof MethodCallExpression && e.methodAsString == 'sleep' && !('sleep' in own)
                && e.objectExpression.text in ['this', 'Object', 'Thread']) {
            return call(Hooks, 'pause', ((TupleExpression) transform(e.arguments)).expressions as Expression[])
        }
        if (e instanceof MethodCallExpression && SETTINGS.containsKey(e.methodAsString) && e.objectExpression.text in SYSTEM) {
            return call(Hooks, SETTINGS[e.methodAsString], ((TupleExpression) transform(e.arguments)).expressions as Expression[])
        }
        if (e instanceof PropertyExpression && e.propertyAsString == 'env' && e.objectExpression.text in SYSTEM) {
            return call(Hooks, 'environment')
        }
        return null
    }

    private static Statement tick() { stmt(call(Hooks, 'tick')) }

    @Override
    protected void enter(ClosureExpression closure) {
        super.enter(closure)
        if (closure.code instanceof BlockStatement && !closure.code.empty) {
            ((BlockStatement) closure.code).statements.add(0, tick())
        }
    }

    /** So that a long recursion can be stopped too. */
    @Override
    void visitMethod(MethodNode method) {
        super.visitMethod(method)
        if (method.code instanceof BlockStatement && !method.code.empty && !method.scriptBody && !method.annotations) {
            ((BlockStatement) method.code).statements.add(0, tick())
        }
    }

    @Override
    void visitCatchStatement(CatchStatement statement) {
        super.visitCatchStatement(statement)
        // An empty block has the value null, as the hook has.
        statement.code = block(stmt(call(Hooks, 'caught', new VariableExpression(statement.variable.name))), statement.code)
    }

    @Override
    void visitForLoop(ForStatement loop) {
        super.visitForLoop(loop)
        loop.loopBlock = block(tick(), loop.loopBlock)
    }

    @Override
    void visitWhileLoop(WhileStatement loop) {
        super.visitWhileLoop(loop)
        loop.loopBlock = block(tick(), loop.loopBlock)
    }

    @Override
    void visitDoWhileLoop(DoWhileStatement loop) {
        super.visitDoWhileLoop(loop)
        loop.loopBlock = block(tick(), loop.loopBlock)
    }
}
