package org.stratawave.script.internal.compile

import static org.codehaus.groovy.ast.tools.GeneralUtils.assignX
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.ast.expr.ArgumentListExpression
import org.codehaus.groovy.ast.expr.BinaryExpression
import org.codehaus.groovy.ast.expr.ConstantExpression
import org.codehaus.groovy.ast.expr.DeclarationExpression
import org.codehaus.groovy.ast.expr.EmptyExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.ListExpression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.PropertyExpression
import org.codehaus.groovy.ast.expr.RangeExpression
import org.codehaus.groovy.ast.expr.UnaryMinusExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.stratawave.script.internal.arithmetic.Arithmetic
import org.stratawave.script.internal.arithmetic.Comparison
import org.stratawave.script.internal.arithmetic.ListArithmetic
import org.stratawave.script.internal.arithmetic.ListCalls
import org.stratawave.script.internal.arithmetic.NumberMethods

/** Makes decimals doubles, and sends the arithmetic operators to {@link Arithmetic}. */
@CompileStatic
class ArithmeticTransform extends Transform {
    private static final Map<String, String> OPERATORS =
            ['+': 'plus', '-': 'minus', '*': 'times', '/': 'divide', '**': 'power']
    private static final Map<String, String> COMPARISONS =
            ['<': 'less', '<=': 'atMost', '>': 'greater', '>=': 'atLeast', '==': 'equal', '!=': 'unequal']
    private static final Map<String, Integer> BITS = ['int': 32, 'Integer': 32, 'long': 64, 'Long': 64]

    /** The variables last declared int or long, with their widths. */
    private final Map<String, Integer> narrow = [:]

    @Override
    protected Expression replace(Expression e) {
        if (e instanceof ConstantExpression && e.value instanceof BigDecimal) {
            return constX(((BigDecimal) e.value).doubleValue(), true)
        }
        if (e instanceof DeclarationExpression) {
            return declaration(e)
        }
        if (e instanceof BinaryExpression) {
            return binary(e)
        }
        if (e instanceof UnaryMinusExpression && !(e.expression instanceof ConstantExpression)) {
            return call(Arithmetic, 'negative', transform(e.expression))
        }
        if (e instanceof PropertyExpression && e.propertyAsString == 'degrees' && !e.spreadSafe && !e.safe) {
            return call(Arithmetic, 'degrees', transform(e.objectExpression))
        }
        Expression own = e instanceof MethodCallExpression ? method(e) : null
        return collects(e) ? call(ListArithmetic, 'collected', at(e, own ?: e.transformExpression(this))) : own
    }

    private static boolean collects(Expression e) {
        return e instanceof MethodCallExpression
                ? e.spreadSafe || e.methodAsString == 'collect'
                : e instanceof PropertyExpression && e.spreadSafe
    }

    private Expression method(MethodCallExpression e) {
        if (!(e.methodAsString in NumberMethods.NAMES) || e.implicitThis
                || !(e.arguments instanceof ArgumentListExpression) || e.objectExpression.text in ['super', 'this']) {
            return null
        }
        List<Expression> given = ((ArgumentListExpression) e.arguments).expressions.collect { transform(it) }
        String way = e.spreadSafe ? 'onEach' : e.safe ? 'unlessNull' : 'on'
        return call(NumberMethods, way, transform(e.objectExpression), constX(e.methodAsString), new ListExpression(given))
    }

    private Expression declaration(DeclarationExpression e) {
        e.rightExpression = transform(e.rightExpression)
        if (!e.multipleAssignmentDeclaration) {
            ClassNode type = e.variableExpression.originType
            narrow.put(e.variableExpression.name, BITS[type.nameWithoutPackage])
            e.rightExpression = fitted(e.leftExpression, e.rightExpression)
        }
        return e
    }

    private Expression fitted(Expression target, Expression value) {
        Integer bits = target instanceof VariableExpression ? narrow[target.name] : null
        return bits == null || value instanceof EmptyExpression ? value : at(value, call(Arithmetic, 'fitting', value, constX(bits)))
    }

    private Expression binary(BinaryExpression e) {
        String operator = e.operation.text
        Expression left = e.leftExpression
        if (operator == '**' && left instanceof BinaryExpression && left.operation.text == '**' && !isBracketed(left)) {
            // Powers group from the right, as on paper.
            Expression exponent = at(e, new BinaryExpression(left.rightExpression, e.operation, e.rightExpression))
            return transform(at(e, new BinaryExpression(left.leftExpression, e.operation, exponent)))
        }
        if (OPERATORS.containsKey(operator)) {
            return call(Arithmetic, OPERATORS[operator], transform(left), transform(e.rightExpression))
        }
        if (operator == '[' && e.rightExpression instanceof RangeExpression && !e.safe) {
            return call(ListCalls, 'slice', transform(left), transform(e.rightExpression))
        }
        if (COMPARISONS.containsKey(operator)) {
            return call(Comparison, COMPARISONS[operator], transform(left), transform(e.rightExpression))
        }
        if (operator == '=') {
            return assignX(target(left), fitted(left, transform(e.rightExpression)))
        }
        String compound = operator.endsWith('=') ? OPERATORS[operator.dropRight(1)] : null
        if (compound != null && isRepeatable(left)) {
            return assignX(target(left), fitted(left, call(Arithmetic, compound, transform(left), transform(e.rightExpression))))
        }
        if (compound == 'divide') {
            // The left side must be evaluated only once. A double on the right is enough to give a double.
            return new BinaryExpression(target(left), e.operation, call(Arithmetic, compound, transform(e.rightExpression), constX(1)))
        }
        return null
    }

    private static boolean isBracketed(Expression e) { e.getNodeMetaData('_INSIDE_PARENTHESES_LEVEL') != null }

    private static boolean isRepeatable(Expression e) {
        if (e instanceof BinaryExpression) {
            return e.operation.text in ['[', '+', '-', '*'] && isRepeatable(e.leftExpression) && isRepeatable(e.rightExpression)
        }
        return e instanceof PropertyExpression
                ? isRepeatable(e.objectExpression)
                : e instanceof VariableExpression || e instanceof ConstantExpression
    }
}
