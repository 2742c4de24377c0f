package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ASTNode
import org.codehaus.groovy.ast.ClassCodeVisitorSupport
import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.ast.expr.BinaryExpression
import org.codehaus.groovy.ast.expr.ConstantExpression
import org.codehaus.groovy.ast.expr.DeclarationExpression
import org.codehaus.groovy.ast.expr.Expression
import org.codehaus.groovy.ast.expr.MapEntryExpression
import org.codehaus.groovy.ast.expr.MapExpression
import org.codehaus.groovy.ast.expr.MethodCallExpression
import org.codehaus.groovy.ast.expr.PropertyExpression
import org.codehaus.groovy.ast.expr.TupleExpression
import org.codehaus.groovy.ast.expr.VariableExpression
import org.codehaus.groovy.ast.stmt.BlockStatement
import org.codehaus.groovy.ast.stmt.ExpressionStatement
import org.codehaus.groovy.ast.stmt.Statement
import org.codehaus.groovy.control.SourceUnit
import org.stratawave.script.internal.syntax.Rewritten
import org.stratawave.script.internal.syntax.Word
import org.stratawave.script.internal.syntax.Words

/** Refuses legal Groovy that would not do what a scientist reads in it, and says what to write. */
@CompileStatic
class Pitfalls extends ClassCodeVisitorSupport {
    private final Rewritten text
    private final Names names
    private final Set<String> variables
    private final ClassNode script
    private final boolean typed
    private boolean inScript

    /** The known names are variables from before. Typed text may end in a value that is only to be shown. */
    Pitfalls(Rewritten text, ClassNode script, Names names, Set<String> known, boolean typed) {
        this.text = text
        this.script = script
        this.names = names
        this.typed = typed
        variables = names.declared + known
    }

    private void refuse(ASTNode node, String cause) {
        throw text.error(node.lineNumber, node.columnNumber, cause)
    }

    @Override
    void visitClass(ClassNode node) {
        inScript = node.is(script)
        node.visitContents(this)
    }

    @Override
    void visitBinaryExpression(BinaryExpression e) {
        String operator = e.operation.text
        if (operator in ['^', '^=']) {
            throw text.error(e.operation.startLine, e.operation.startColumn,
                    '^ is not a power in Groovy: write ** as in t**2, or a.xor(b) for an exclusive or')
        }
        if (operator == '=' && inScript) {
            Names.targets(e.leftExpression).each { VariableExpression target -> checkAssignment(target, e) }
        }
        checkResultUnused(e.leftExpression, 'put brackets round all of its argument')
        super.visitBinaryExpression(e)
    }

    private void checkAssignment(VariableExpression target, BinaryExpression e) {
        String name = target.name
        boolean effective = e instanceof DeclarationExpression ? typed || name in names.read : name in variables
        if (Words.isReservedSetting(name) && !effective) {
            String extra = e instanceof DeclarationExpression ? 'def and =' : '='
            refuse(target, "this would only make a variable: write '${name} …' without ${extra}")
        }
    }

    /** The name that an expression calls; null if it is no such call, or the name may be the script's own. */
    private String wordCalled(Expression e) {
        String name = inScript && e instanceof MethodCallExpression && e.implicitThis ? e.methodAsString : null
        boolean own = name in variables || name in names.functions || name in names.assigned
        return own || (Words.isUnreserved(name) && (name in names.parameters || names.loads)) ? null : name
    }

    private void checkResultUnused(Expression e, String advice) {
        if (Words.hasRole(wordCalled(e), Word.WordRole.SETTING)) {
            refuse(e, "${((MethodCallExpression) e).methodAsString} gives no value to go on with: ${advice}")
        }
    }

    /** Only inside a string can one have escaped the rewriting. */
    @Override
    void visitConstantExpression(ConstantExpression e) {
        int end = e.value instanceof Integer && e.lastLineNumber > 0 ? text.groovy.offset(e.lastLineNumber, e.lastColumnNumber) : 0
        if (end > 0 && text.groovy.text()[end - 1] in ['i', 'I']) {
            refuse(e, "inside a string, write an imaginary number as ${e.value}*I")
        }
    }

    @Override
    void visitPropertyExpression(PropertyExpression e) {
        checkResultUnused(e.objectExpression, 'separate statements with ; and arguments with commas')
        super.visitPropertyExpression(e)
    }

    @Override
    void visitMethodCallExpression(MethodCallExpression e) {
        checkResultUnused(e.objectExpression, 'separate statements with ; and arguments with commas')
        if (e.objectExpression instanceof ConstantExpression && e.methodAsString == 'call') {
            refuse(e, 'a product needs its *, as in 2*(1 + t)')
        }
        if (Words.options(wordCalled(e))) {
            Expression first = ((TupleExpression) e.arguments).expressions[0]
            List<MapEntryExpression> options = first instanceof MapExpression ? first.mapEntryExpressions : []
            Set<String> seen = []
            for (Expression key : options*.keyExpression.findAll { it instanceof ConstantExpression }) {
                if (!(key.text in Words.options(e.methodAsString))) {
                    refuse(key, Words.unknownOption(e.methodAsString, key.text))
                } else if (!seen.add(key.text)) {
                    refuse(key, "the option '${key.text}' is given twice")
                }
            }
        }
        super.visitMethodCallExpression(e)
    }

    @Override
    void visitBlockStatement(BlockStatement block) {
        List<Statement> statements = block.statements
        boolean top = block.is(script.getDeclaredMethods('run')[0]?.code)
        for (int i = 0; i < statements.size(); i++) {
            if (statements[i] instanceof ExpressionStatement) {
                boolean givesValue = i == statements.size() - 1 && (typed || !top)
                checkStatement((ExpressionStatement) statements[i], i > 0 ? statements[i - 1] : null, givesValue)
            }
        }
        super.visitBlockStatement(block)
    }

    private void checkStatement(ExpressionStatement statement, Statement before, boolean givesValue) {
        String start = text.groovy.text().substring(text.groovy.offset(statement.lineNumber, statement.columnNumber)).take(2)
        if (before != null && before.lastLineNumber < statement.lineNumber && start ==~ /(?s)\+[^+]|-[^-]/) {
            if (!givesValue || start.startsWith('+') || isBareFormula(before) || start == '- ') {
                refuse(statement, "a line that starts with ${start[0]} does not continue the one before: end that with it")
            }
        }
        Expression left = statement.expression
        while (left instanceof BinaryExpression && left.operation.text in ['+', '-', '*', '/']) {
            left = left.leftExpression
        }
        if (!givesValue && !left.is(statement.expression) && left instanceof VariableExpression && Words.isReservedSetting(left.name)) {
            refuse(left, "the variable '${left.name}' hides the statement: rename it")
        }
    }

    private static boolean isBareFormula(Statement statement) {
        Expression e = statement instanceof ExpressionStatement ? statement.expression : null
        return e instanceof ConstantExpression || (e instanceof BinaryExpression && e.operation.text in ['+', '-', '*', '/', '**'])
    }

    @Override
    protected SourceUnit getSourceUnit() { null }
}
