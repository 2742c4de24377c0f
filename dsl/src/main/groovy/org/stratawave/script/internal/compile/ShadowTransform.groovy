package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.Parameter
import org.codehaus.groovy.ast.expr.ClosureExpression
import org.codehaus.groovy.ast.expr.ConstantExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.VariableExpression

/** Renames the closure parameters t, x and y, which Groovy would refuse beside a script's variables of those names. */
@CompileStatic
class ShadowTransform extends Transform {
    private Map<String, String> renamed = [:]
    private int closures

    /** A message, with the parameters named as the script named them. */
    static String withOwnNames(String message) { message.replaceAll('\\b([txy])\\$\\d+', '$1') }

    @Override
    protected void enter(ClosureExpression closure) {
        Map<String, String> outer = renamed
        renamed = new HashMap<>(outer)
        closures++
        Parameter[] parameters = closure.parameters ?: Parameter.EMPTY_ARRAY
        for (int i = 0; i < parameters.length; i++) {
            Parameter old = parameters[i]
            if (old.name in ['t', 'x', 'y']) {
                renamed[old.name] = old.name + '$' + closures
                parameters[i] = at(old, new Parameter(old.type, renamed[old.name], old.initialExpression))
            }
        }
        super.enter(closure)
        renamed = outer
    }

    @Override
    protected Expression replace(Expression e) {
        if (e instanceof MethodCallExpression && e.implicitThis && renamed.containsKey(e.methodAsString)) {
            e.method = new ConstantExpression(renamed[e.methodAsString])
        }
        return e instanceof VariableExpression && renamed.containsKey(e.name) ? new VariableExpression(renamed[e.name], e.originType) : null
    }
}
